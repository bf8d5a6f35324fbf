package openitems

import (
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/dues"
	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// role is what a column holds.
type role int

const (
	noRole role = iota
	partnerRole
	documentRole
	dueRole
	issuedRole
	paidOnRole
	asOfRole
	daysRole
	ageRole // days past due, if the report's sections show that it counts so
	typeRole
	statusRole
	accountRole
	currencyRole
	entityRole
	// The rest are amounts.
	openRole
	balanceRole // what is open, unless the table is a ledger
	wholeRole
	paidRole
	roles
)

// headings has each role's words, folded and without spaces. Of two columns, that of the earlier word is read.
var headings = [roles]string{
	partnerRole: `customername customerfullname customerdisplayname vendorname vendordisplayname suppliername clientname contactname partnername
		debtorname creditorname partyname nazevodberatele nazevdodavatele nazevfirmy nazevfirmynebojmenoosoby nazevpartnera nazevorganizace
		customer vendor supplier client debtor creditor odberatel dodavatel zakaznik dluznik veritel partner obchodnipartner businesspartner counterparty
		protistrana contact party firma organizace spolecnost subjekt klient companyname company name accountname nazev jmeno particulars
		customerid customercode customerno customernumber vendorid vendorcode supplierid suppliercode clientid`,
	documentRole: `invoicenumber invoiceno invoicenum invoiceid invoice billnumber billno billid bill documentnumber documentno docno document num number no
		transaction transactionno cislodokladu cislofaktury cdokladu doklad faktura internicislo cislo invoicereference reference ref refno variabilnisymbol varsymbol varsym vs`,
	dueRole: `duedate datedue dueon netduedate paymentduedate invoiceduedate billduedate paymentdue maturitydate
		datumsplatnosti datsplatnosti datsplat datumsplat splatnost splatno splatnostdne splatnado due`,
	issuedRole: `postingdate datumzauctovani invoicedate billdate documentdate docdate issuedate dateissued issued transactiondate txndate date
		datumvystaveni datvyst vystaveno vystaveni datumdokladu datum`,
	paidOnRole:   `paiddate datepaid paidon paymentdate settleddate settlementdate clearingdate cleardate datumuhrady datumplatby uhrazenodne datumzaplaceni likvidace`,
	asOfRole:     `asof asofdate asat asatdate reportdate agingdate ageingdate snapshotdate kdatu kedni stavk stavkedni stavkdatu rozhodnyden`,
	daysRole:     `dayspastdue daysoverdue overduedays pastduedays pastdue dniposplatnosti dnuposplatnosti dnyposplatnosti pocetdniposplatnosti`,
	ageRole:      `age aging ageing`,
	typeRole:     `side strana transactiontype documenttype doctype invoicetype type typdokladu druhdokladu typ druh agenda`,
	statusRole:   `paymentstatus invoicestatus status stavuhrady stavuhradydokladu stav`,
	accountRole:  `ucet cislouctu saldokontniucet`,
	currencyRole: `currency currencycode invoicecurrency curr ccy mena kodmeny cizimena`,
	entityRole:   `entity ucetnijednotka`,
	openRole: `openbalance openamount amountopen amountdue balancedue dueamount invoiceamountdue outstanding outstandingamount amountoutstanding outstandingbalance
		balanceoutstanding remaining remainingamount amountremaining remainingbalance unpaid unpaidamount pendingamount totaldue totaloutstanding open
		zbyvauhradit zbyvakuhrade zbyvazaplatit zbyva klikvidaci neuhrazeno neuhrazenacastka dluznacastka nedoplatek dluh kuhrade castkakuhrade`,
	balanceRole: `balance saldo zustatek`,
	wholeRole: `total totalamount grandtotal invoicetotal invoiceamount billamount originalamount grossamount gross amount invoicevalue
		celkemsdph castkasdph celkem castkacelkem celkovacastka castka fakturovano predpis`,
	paidRole: `paid amountpaid paidamount invoiceamountpaid paidtodate amountreceived receivedamount received payments payment paymentreceived
		uhrazeno jizuhrazeno uhrazenacastka zaplaceno uhrada uhrady`,
}

// sense is a heading's role, and its place among that role's words.
type sense struct {
	role role
	rank int
}

var senses = func() map[string]sense {
	all := map[string]sense{}
	for r, words := range headings {
		for rank, word := range strings.Fields(words) {
			all[word] = sense{role(r), rank}
		}
	}
	return all
}()

var (
	receivableWords = lazy.MustCompile(`\b(?:receivables?|a r|ar|accrec|debtors?|customers?|clients?|pohledav\w+|odberatel\w*|zakazni\w+|dluzni(?:k|ci|ku)|vydan\w+)\b`)
	payableWords    = lazy.MustCompile(`\b(?:payables?|a p|ap|accpay|creditors?|vendors?|suppliers?|bills?|zavaz(?:ek|ky|ku)|dodavatel\w*|veritel\w*|prijat\w+)\b`)
	// rowSides are the kinds of document that say a side. A "received payment" does not.
	rowSides = lazy.MustCompile(`^(?:(?:accounts |trade )?(?:receivables?|payables?)|a ?[rp]|accrec|accpay|bill|customer|vendor|supplier|odberatel|dodavatel|pohledavk[ay]|zavaz(?:ek|ky)|(?:vydan|prijat)\w+ (?:faktur|dobropis)\w*|(?:faktur|dobropis)\w* (?:vydan|prijat)\w+)$`)

	agedTitle = lazy.MustCompile(`\b(?:aged (?:receivable|payable|debtor|creditor)s?|(?:a ?[rp]|receivables?|payables?|debtors?|creditors?) ag(?:e)?ing|vekova (?:struktura|analyza) (?:pohledavek|zavazku))\b`)
	bareTitle = lazy.MustCompile(`^(?:accounts )?` + agedTitle.String() + `(?: (?:summary|details?|report))*$`)
	openTitle = lazy.MustCompile(`\b(?:aged|age?ing|open (?:items|invoices)|unpaid|outstanding|saldo\w*|neuhrazen\w+|nezaplacen\w+|otevren\w+|po splatnosti)\b`)
	byIssue   = lazy.MustCompile(`\b(?:by|from|on) (?:invoice|transaction|document|bill) date\b|\b(?:podle|dle|od) data vystaveni\b`)

	creditType = lazy.MustCompile(`\b(?:credit (?:note|memo)|creditnote|(?:vendor|supplier) credit|dobropis\w*|overpayment|preplatek)\b|^credit$`)
	paidStatus = lazy.MustCompile(`^(?:paid|fully paid|paid in full|settled|closed|cleared|uhrazen[oa]?|zaplacen[oa]?|yes|ano|true)$`)
	voidStatus = lazy.MustCompile(`^(?:void|voided|draft|deleted|cancell?ed|written off|storno|stornovan[oa]?|koncept)$`)
	partStatus = lazy.MustCompile(`^(?:part|castecn)`)

	totalLabel = lazy.MustCompile(`^(?:(?:grand |report |sub ?)?totals?(?: for)?|celkem(?: za)?|(?:celkovy |mezi)?soucet(?: za)?)\b ?|\b ?(?:(?:sub)?totals?|celkem)$`)
	// wholeReport is what follows "total" on a report's last row, and is no partner's name.
	wholeReport = lazy.MustCompile(`^(?:(?:aged|accounts|trade|all|a ?[rp]|receivables?|payables?|debtors|creditors|customers|vendors|suppliers|outstanding|due|balance|amount|open|pohledavky|zavazky|czk|kc|eur|usd|gbp)(?: |$))*$`)
	partOfTotal = lazy.MustCompile(`\b(?:overdue|past due|not due|splatnosti|z toho|of which)\b`)
	shareLabel  = lazy.MustCompile(`^(?:%|percent(?:age)?\b|podil\b|procent)`)

	camelCase = lazy.MustCompile(`([a-z])([A-Z])`)
)

// plain returns the folded words of a text with one space between them.
func plain(s string) string { return strings.Join(text.Words(s), " ") }

// plainTitle also parts the words of AgedReceivables.
func plainTitle(s string) string { return plain(camelCase.ReplaceAllString(s, "$1 $2")) }

// sideIn returns the side of which plain words speak, unless they speak of both.
func sideIn(words string) dues.Side {
	switch receivable, payable := receivableWords.MatchString(words), payableWords.MatchString(words); {
	case receivable == payable:
		return ""
	case receivable:
		return dues.Receivables
	}
	return dues.Payables
}

func sideOfRow(label string) dues.Side {
	if words := plain(label); rowSides.MatchString(words) {
		return sideIn(words)
	}
	return ""
}
