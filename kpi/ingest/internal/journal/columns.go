package journal

import (
	"strings"
	"sync"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// column is what a column of a journal holds.
type column int

const (
	dateColumn  column = iota
	entryColumn        // numbers the entries, where documents do not
	documentColumn
	textColumn
	accountColumn
	accountNameColumn
	accountTypeColumn
	againstColumn
	debitAccountColumn
	creditAccountColumn
	debitNameColumn
	creditNameColumn
	debitColumn
	creditColumn
	amountColumn
	sideColumn
	balanceColumn
	partnerColumn
	partnerCodeColumn
	centreColumn
	orderColumn
	sourceColumn
	sourceNameColumn
	statusColumn
	currencyColumn
	foreignColumn
	entityColumn
	turnoverColumn // of a trial balance, which is no journal
	columns
)

// headings lists each column's, the most telling first. They are compared without case, accents and spaces.
var headings = [columns]string{
	dateColumn: "datum zauctovani, datum uctovani, datum ucetniho pripadu, datum uc pripadu, datum uc, ucetni datum, dat ucto, zauctovano dne, posting date, " +
		"gl date, accounting date, ecriture date, journal date, entry date, transaction date, txn date, trans date, effective date, datum, date, posted on, " +
		"datum dokladu, document date, voucher date, datum vystaveni, den",
	entryColumn: "ecriture num, txnidx, trans #, trans no, transaction id, txn id, journal number, journal no, journal id, journal entry, " +
		"entry id, entry no, entry number, entry, je id, je number, je no, je, transaction no, transaction number, transaction #",
	documentColumn: "doklad, cislo dokladu, c dokladu, interni cislo, piece ref, document, document no, document number, document id, doc no, doc, voucher, " +
		"voucher no, voucher number, vch no, num, cislo, invoice number, invoice no, reference, ref, ref no, reference number, source #",
	textColumn: "text, popis, text dokladu, popis operace, ucetni pripad, ecriture lib, memo description, description, line description, " +
		"memo, narration, narrative, details, transaction details, explanation, comment, poznamka, notes",
	accountColumn: "ucet, cislo uctu, compte num, account code, account number, account no, account #, gl account, gl account no, gl account number, " +
		"gl code, nominal code, n c, acct no, acct, account, account id, ledger account, distribution account",
	accountNameColumn:   "nazev uctu, compte lib, account name, account full name, full name, account title, account description, gl account name, account",
	accountTypeColumn:   "account type, account class, account category, typ uctu",
	againstColumn:       "protiucet, contra account, offset account, counter account",
	debitAccountColumn:  "ucet md, md ucet, ucet ma dati, debit account, account debit, dr account, debit account code, debit account number",
	creditAccountColumn: "ucet dal, dal ucet, ucet d, credit account, account credit, cr account, credit account code, credit account number",
	debitNameColumn:     "nazev md, nazev uctu md, md nazev, ucet md nazev, debit account name, debit name",
	creditNameColumn:    "nazev dal, nazev uctu dal, nazev d, nazev uctu d, dal nazev, ucet dal nazev, credit account name, credit name",
	debitColumn:         "castka md, md castka, sum tuz md, debit amount, amount debit, dr amount, md, ma dati, debit, debits, debet, dr",
	creditColumn:        "castka dal, castka d, dal castka, sum tuz dal, credit amount, amount credit, cr amount, dal, d, credit, credits, kredit, cr",
	amountColumn:        "sum tuz, amount lcy, base amount, castka, amount, montant, net amount, kc, czk, suma, hodnota, celkem, value",
	sideColumn:          "strana, md dal, md d, sens, side, d c, dr cr, debit credit",
	balanceColumn:       "balance, running balance, zustatek",
	partnerColumn: "firma, nazev firmy, partner, obchodni partner, odberatel dodavatel, dodavatel odberatel, comp aux lib, partner name, contact, contact name, " +
		"counterparty, customer vendor, customer supplier, payee, name, odberatel, zakaznik, customer, customer name",
	partnerCodeColumn: "dodavatel, vendor, vendor name, supplier, supplier name, comp aux num, jmeno, ico, ic, partner id",
	centreColumn:      "stredisko, nakladove stredisko, hospodarske stredisko, cost centre, cost center, centre, center, department, dept, division, divize, class, location",
	orderColumn:       "zakazka, cislo zakazky, order, project, projekt, job",
	sourceColumn:      "journal code, zdroj, agenda, modul, transaction type, source, denik, journal, typ dokladu, type",
	sourceNameColumn:  "journal lib",
	statusColumn:      "zuctovano, zauctovano, status, posted",
	currencyColumn:    "mena, currency, currency code, commodity",
	foreignColumn:     "sum men, castka v mene, castka v cizi mene, cm castka, castka cm, foreign amount, amount currency, amount in currency, montantdevise",
	entityColumn:      "entity, ucetni jednotka, company code",
	turnoverColumn:    "opening balance, closing balance, pocatecni stav, konecny stav, konecny zustatek, item, kpi",
}

// meaning is a column that a heading may stand for. The lowest rank wins it.
type meaning struct {
	column column
	rank   int
}

var meanings = sync.OnceValue(func() map[string][]meaning {
	all := map[string][]meaning{}
	for c, list := range headings {
		for rank, heading := range strings.Split(list, ",") {
			all[headingKey(heading)] = append(all[headingKey(heading)], meaning{column(c), rank})
		}
	}
	return all
})

func headingKey(heading string) string {
	return strings.Join(text.Words(strings.ReplaceAll(heading, "#", " no")), "")
}

var withCurrency = lazy.MustCompile(`^(castka\w*?|amount|debit\w*?|credit\w*?|md|dal|madati|balance|runningbalance)(?:v|in)?(kc|czk|eur|usd|gbp|aud|nzd|cad|inr|zar|sgd|chf|pln)$`)

// meaningsOf also returns the currency that a heading such as "Částka v Kč" names.
func meaningsOf(heading string) (found []meaning, currency string) {
	if len(heading) > 60 {
		return nil, ""
	}
	key := headingKey(heading)
	if parts := withCurrency.FindStringSubmatch(key); parts != nil {
		key, currency = parts[1], strings.ToUpper(strings.Replace(parts[2], "kc", "czk", 1))
	}
	return meanings()[key], currency
}
