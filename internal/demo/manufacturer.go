package demo

import (
	"encoding/csv"
	"io"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// division is the made-up character of one part of the manufacturer. Shares are of sales.
type division struct {
	key                          string
	monthlySales, growth         float64
	materials, wages             float64
	plantMonths, stockDays       float64
	people, customers, unitPrice float64
	scrap                        float64
	trouble                      float64 // how hard the last half year has hit it, from 0 to 1
	sells, revenues, store       string
	stride                       int // its step through the list of customers
}

var divisions = []division{
	{key: "pumps", monthlySales: 38e6, growth: 0.07, materials: 0.585, wages: 0.245, plantMonths: 4.6, stockDays: 58, people: 205, customers: 310, unitPrice: 46e3, scrap: 0.014, trouble: 0.1,
		sells: "Pumps", revenues: "601100", store: "Assembly", stride: 1},
	{key: "valves", monthlySales: 22e6, growth: 0.05, materials: 0.56, wages: 0.275, plantMonths: 5.2, stockDays: 62, people: 135, customers: 190, unitPrice: 9e3, scrap: 0.022, trouble: 1,
		sells: "Valves", revenues: "601200", store: "Machining", stride: 5},
	{key: "service", monthlySales: 9e6, growth: 0.11, materials: 0.33, wages: 0.47, plantMonths: 1.8, stockDays: 20, people: 78, customers: 260, unitPrice: 21e3, scrap: 0.004,
		sells: "Service", revenues: "602", store: "Assembly", stride: 7},
}

// internalShare is the part of the valves' sales that goes to the pumps.
const internalShare = 0.12

// figures is one month of one entity, by item.
type figures map[string]float64

// story is the part of a month's figures that the journal books to one partner each.
type story struct {
	salesLost, castings, repair float64
	soldWithin, boughtWithin    float64
}

// overhaul is what the pumps' test rig cost in the last month.
const overhaul = 640e3

// simulation runs one division through the months, in one scenario.
type simulation struct {
	division
	last   kpi.Month  // the latest month of actuals
	random *rand.Rand // nil for the budget, which knows no luck and no trouble
	story  story
}

// vary returns x give or take the share.
func (s *simulation) vary(x, share float64) float64 {
	if s.random == nil {
		return x
	}
	return x * (1 + share*(2*s.random.Float64()-1))
}

func (s *simulation) month(m kpi.Month) figures {
	age := float64(m-s.last) / 12
	trend := s.monthlySales * math.Pow(1+s.growth, age)
	season := 1 + 0.06*math.Sin(2*math.Pi*float64(m.OfYear()-3)/12)
	trouble := 0.0
	if s.random != nil {
		trouble = s.trouble * max(0, 1+2*age)
	}
	f := figures{"sales": math.Round(s.vary(trend*season*(1-0.06*trouble), 0.012))}
	s.story = story{salesLost: math.Round(trend * season * 0.06 * trouble), castings: math.Round(f["sales"] * 0.045 * trouble)}
	if s.random != nil && s.key == "pumps" && m == s.last {
		s.story.repair = overhaul
	}
	s.addIncome(f, trend, trouble)
	s.addBalances(f, trend, trouble)
	if s.random != nil {
		s.addOperations(f, trend, trouble)
	}
	return f
}

func (s *simulation) addIncome(f figures, trend, trouble float64) {
	f["production_consumption"] = math.Round(s.vary(f["sales"]*(s.materials+0.045*trouble), 0.006)) + s.story.repair
	f["personnel_costs"] = math.Round(s.vary(s.wages*(trend+f["sales"])/2, 0.006))
	f["depreciation"] = math.Round(trend * s.plantMonths / 110)
	f["operating_profit"] = f["sales"] - f["production_consumption"] - f["personnel_costs"] - f["depreciation"]
	f["debt"] = math.Round(trend * s.plantMonths * 0.45)
	f["interest_expense"] = math.Round(f["debt"] * 0.062 / 12)
	f["ebt"] = f["operating_profit"] - f["interest_expense"]
	f["income_tax"] = math.Round(0.21 * max(0, f["ebt"]))
	f["net_income"] = f["ebt"] - f["income_tax"]
}

// addBalances makes a balance sheet that balances, with equity as what is left.
func (s *simulation) addBalances(f figures, trend, trouble float64) {
	daily := (trend + f["sales"]) / 60
	f["fixed_assets"] = math.Round(trend * s.plantMonths)
	f["fixed_assets_gross"] = math.Round(f["fixed_assets"] * 1.7)
	f["inventory"] = math.Round(s.vary(daily*(s.stockDays+26*trouble), 0.02))
	f["receivables_short"] = math.Round(s.vary(daily*(49+9*trouble), 0.02))
	f["cash"] = math.Round(s.vary(daily*(19-10*trouble), 0.06))
	f["current_assets"] = f["inventory"] + f["receivables_short"] + f["cash"]
	f["total_assets"] = f["fixed_assets"] + f["current_assets"]
	f["trade_payables"] = math.Round(s.vary(daily*(36+4*trouble), 0.02))
	f["current_liabilities"] = math.Round(f["trade_payables"] + 0.3*f["debt"] + daily*9)
	f["total_liabilities"] = f["current_liabilities"] + math.Round(0.7*f["debt"])
	f["equity"] = f["total_assets"] - f["total_liabilities"]
	f["retained_earnings"] = f["equity"] - 2*s.monthlySales
	f["operating_cash_flow"] = math.Round(s.vary(f["net_income"]+f["depreciation"]-daily*(0.4+5*trouble), 0.1))
	f["capex"] = math.Round(s.vary(f["depreciation"]*1.45, 0.2))
}

func (s *simulation) addOperations(f figures, trend, trouble float64) {
	size := math.Sqrt(trend / s.monthlySales)
	count := func(x, share float64) float64 { return math.Round(s.vary(x, share)) }
	f["orders_received"] = count(f["sales"]*1.05, 0.04)
	f["scrap_costs"] = count(f["production_consumption"]*(s.scrap+0.024*trouble), 0.08)
	f["employees"] = count(s.people*size, 0.008)
	f["employees_left"] = count(s.people*0.008, 0.6)
	f["hours_sick"] = count(f["employees"]*6.8, 0.12)
	f["hours_worked"] = f["employees"]*160 - f["hours_sick"]
	f["training_hours"] = count(f["employees"]*2.05, 0.15)
	f["customers_opening"] = count(s.customers*size, 0)
	f["new_customers"] = count(s.customers*0.011, 0.4)
	f["customers_lost"] = count(s.customers*0.006, 0.6)
	f["units_sold"] = count(f["sales"]/s.unitPrice, 0.03)
	f["incidents"] = count(f["units_sold"]*(0.008+0.004*trouble), 0.15)
	f["deliveries"] = count(f["sales"]/90e3, 0.05)
	f["deliveries_on_time"] = count(f["deliveries"]*(0.972-0.085*trouble), 0.008)
}

// ledger writes figures as a tidy CSV.
type ledger struct{ *csv.Writer }

func newLedger(w io.Writer) ledger {
	l := ledger{csv.NewWriter(w)}
	_ = l.Write([]string{"entity", "period", "item", "value", "scenario"}) // Error reports any failure
	return l
}

func (l ledger) add(entity, scenario, period string, f figures) {
	for _, item := range slices.Sorted(maps.Keys(f)) {
		_ = l.Write([]string{entity, period, item, strconv.FormatFloat(f[item], 'f', -1, 64), scenario})
	}
}

// firstMonth starts the three whole years before the last month's.
func firstMonth(last kpi.Month) kpi.Month { return kpi.Calendar{}.Year(last.Year() - 3).First }

// actuals is seeded by the month's age, so that the story is the same in any month.
func actuals(index int, m, last kpi.Month) (figures, story) {
	s := simulation{division: divisions[index], last: last, random: rand.New(rand.NewPCG(uint64(index), uint64(last-m)))}
	f := s.month(m)
	return f, s.story
}

func soldWithin(valves figures) float64 { return math.Round(valves["sales"] * internalShare) }

// booked are the items that come from the journals.
var booked = []string{
	"sales", "production_consumption", "personnel_costs", "depreciation", "operating_profit", "interest_expense", "ebt", "income_tax", "net_income",
	"fixed_assets", "fixed_assets_gross", "inventory", "receivables_short", "cash", "current_assets", "total_assets",
	"trade_payables", "debt", "current_liabilities", "total_liabilities", "equity",
}

// writeOperations writes the actual figures that no journal has.
func writeOperations(w io.Writer, last kpi.Month) error {
	l := newLedger(w)
	for i, d := range divisions {
		for m := firstMonth(last); m <= last; m++ {
			f, _ := actuals(i, m, last)
			maps.DeleteFunc(f, func(item string, _ float64) bool { return slices.Contains(booked, item) })
			delete(f, "operating_cash_flow") // only the budget states it: the actual one is derived from the books
			l.add(d.key, kpi.Actual, m.String(), f)
		}
	}
	l.Flush()
	return l.Error()
}

// writeBudget runs on to the end of the next year.
func writeBudget(w io.Writer, last kpi.Month) error {
	l := newLedger(w)
	for _, d := range divisions {
		s := simulation{division: d, last: last}
		for m := firstMonth(last); m.Year() <= last.Year()+1; m++ {
			f := s.month(m)
			l.add(d.key, kpi.Budget, m.String(), f)
			if d.key == "valves" {
				l.add("eliminations", kpi.Budget, m.String(), figures{
					"sales": -soldWithin(f), "production_consumption": -soldWithin(f), "personnel_costs": 0, "depreciation": 0,
					"operating_profit": 0, "interest_expense": 0, "ebt": 0, "income_tax": 0, "net_income": 0,
				})
			}
		}
	}
	l.Flush()
	return l.Error()
}

// writePeers writes the sector's and a competitor's ratios for each finished year.
func writePeers(w io.Writer, last kpi.Month) error {
	l := newLedger(w)
	for age := range 4 {
		year, drift := strconv.Itoa(last.Year()-1-age), float64(age)
		for i, entity := range []string{"machinery", "competitor"} {
			lead := float64(i)
			l.add(entity, kpi.Actual, year, figures{
				"roe": (120 + 45*lead - 4*drift) / 1000, "roa": (85 + 30*lead - 3*drift) / 1000,
				"ebit_margin": (78 + 35*lead - 2*drift) / 1000, "debt_ratio": (480 - 60*lead + 5*drift) / 1000,
				"current_ratio": (175 + 30*lead - 2*drift) / 100, "asset_turnover": (110 - 8*lead) / 100,
				"inventory_days": 61 - 9*lead + drift, "receivables_days": 54 - 6*lead,
			})
		}
	}
	l.Flush()
	return l.Error()
}
