package demo

// The accounts that the made-up journals name in more than one place.
const (
	plant, writtenOff, stock, bank = "022", "082", "112", "221"
	shortLoan, longLoan            = "231", "461"
	receivables, payables, staff   = "311", "321", "331"
	within, shareCapital, retained = "395", "411", "428"
	components, repairs            = "501300", "511"
	wages, wageInsurance           = "521", "524"
	depreciation, interest         = "551", "562"
	incomeTax, opening             = "591", "701"
)

var accountNames = map[string]string{
	plant: "Machines", writtenOff: "Depreciation of machines", stock: "Materials in store", bank: "Bank", shortLoan: "Overdraft",
	longLoan: "Bank loan", receivables: "Trade receivables", payables: "Trade payables", staff: "Employees", within: "Within the group",
	shareCapital: "Share capital", retained: "Retained earnings", "501100": "Castings", "501200": "Steel and copper", components: "Components",
	"502": "Energy", repairs: "Repairs", "518100": "Rent", "518200": "Freight", "518300": "Advertising", wages: "Wages",
	wageInsurance: "Social and health insurance", depreciation: "Depreciation", interest: "Interest", incomeTax: "Income tax",
	"601100": "Sales of pumps", "601200": "Sales of valves", "602": "Sales of services", opening: "Opening balances",
}

// madeUp follows the name of every partner, as none of them exists.
const madeUp = " (made up)"

const repairer = "Rowan Machine Care" + madeUp

// purchases divide a division's materials and services. The first takes what its trouble adds.
var purchases = []struct {
	account, supplier, centre string
	weight                    float64
}{
	{"501100", "Alder Foundry" + madeUp, "Machining", 26},
	{"501100", "Larch Castings" + madeUp, "Machining", 11},
	{"501200", "Hornbeam Steel" + madeUp, "Machining", 17},
	{"501200", "Juniper Metals" + madeUp, "Machining", 7},
	{components, "Linden Motors" + madeUp, "Assembly", 16},
	{components, "Hazel Seals" + madeUp, "Assembly", 6},
	{"502", "Poplar Power" + madeUp, "Machining", 7},
	{repairs, repairer, "Machining", 2},
	{"518100", "Chestnut Estates" + madeUp, "Office", 3.5},
	{"518200", "Aspen Haulage" + madeUp, "Sales", 3},
	{"518300", "Maple Media" + madeUp, "Sales", 1.5},
}

var customers = []string{
	"Otter Waterworks", "Kingfisher Water", "Beaver Irrigation", "Heron Heating", "Pike Chemicals", "Crane Paper Mills",
	"Marten Breweries", "Lynx Mining", "Stork Sewerage", "Badger Dairies", "Falcon Shipyard", "Dipper Pools",
}

// customerWeights are the shares of a division's customers, the largest first.
var customerWeights = []float64{19, 14, 11, 10, 9, 8, 7, 6, 5, 4, 4, 3}

// customer returns the division's nth largest. Each division has other large ones.
func (d division) customer(n int) string {
	return customers[(n*d.stride+d.stride/2)%len(customers)] + madeUp
}
