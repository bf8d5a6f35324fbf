package programs

import (
	"cmp"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"net/http"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

var (
	flexiPath   = regexp.MustCompile(`^/c/` + Company + `/([a-z-]+)(?:/\((.*)\))?\.json$`)
	flexiFilter = regexp.MustCompile(`^datUcto >= '([\d-]{10})' and datUcto < '([\d-]{10})'$`)
)

// record has strings only, as Flexi writes numbers so too.
type record map[string]string

// StartFlexi serves the books as ABRA Flexi's REST API does.
func StartFlexi(tb testing.TB, entries ...Entry) *Books {
	tb.Helper()
	return start(tb, entries, (*Books).serveFlexi)
}

func (b *Books) serveFlexi(w http.ResponseWriter, r *http.Request) {
	user, password, _ := r.BasicAuth()
	path := flexiPath.FindStringSubmatch(r.URL.Path)
	switch signedIn := user == User && password == Password; {
	case !signedIn && r.FormValue("auth") != "http":
		_, _ = io.WriteString(w, "<html><body>Přihlášení</body></html>")
	case !signedIn:
		w.WriteHeader(http.StatusUnauthorized)
	case r.Method != http.MethodGet || path == nil:
		w.WriteHeader(http.StatusNotFound)
		_, _ = io.WriteString(w, `{"winstrom":{"@version":"1.0","success":"false","message":"Firma neexistuje"}}`)
	default:
		b.flexiPage(w, r, path[1], b.flexiRecords(r, path[1], path[2]))
	}
}

// flexiPage gives 20 records with their ids alone, and no count, unless it is asked for more.
func (b *Books) flexiPage(w http.ResponseWriter, r *http.Request, evidence string, all []record) {
	first, _ := strconv.Atoi(r.FormValue("start"))
	limit, _ := strconv.Atoi(cmp.Or(r.FormValue("limit"), "20"))
	limit = min(cmp.Or(limit, len(all)), cmp.Or(b.LongestPage, len(all)))
	fields := strings.Split(strings.TrimPrefix(r.FormValue("detail"), "custom:"), ",")
	page := append([]record{}, all[min(first, len(all)):min(first+limit, len(all))]...)
	for _, one := range page {
		maps.DeleteFunc(one, func(name, _ string) bool { return name != "id" && !slices.Contains(fields, name) })
	}
	reply := map[string]any{"@version": "1.0", evidence: page}
	if r.FormValue("add-row-count") == "true" {
		reply["@rowCount"] = strconv.Itoa(len(all))
	}
	_ = json.NewEncoder(w).Encode(map[string]any{"winstrom": reply})
}

func (b *Books) flexiRecords(r *http.Request, evidence, filter string) (all []record) {
	switch evidence {
	case "ucetni-denik":
		return b.flexiJournal(flexiFilter.FindStringSubmatch(filter))
	case "stav-uctu":
		return b.flexiStates(r.FormValue("ucetniObdobi"))
	case "ucetni-obdobi":
		for year := 2020; year <= 2040; year++ {
			all = append(all, record{"kod": strconv.Itoa(year), "platiOdData": fmt.Sprint(year, "-01-01+01:00"), "platiDoData": fmt.Sprint(year, "-12-31+01:00")})
		}
	case "saldo-k-datu":
		for i, invoice := range b.Invoices {
			paid := "0.0"
			if invoice.isPaidBy(r.FormValue("datum")) {
				paid = fmt.Sprint(invoice.Amount)
			}
			if invoice.Issued <= r.FormValue("datum") {
				all = append(all, record{
					"kod": fmt.Sprint("VF", i), "modul": "FAV", "nazFirmy": invoice.Partner, "datUcto": invoice.Issued + "+01:00", "datSplat": invoice.Due + "+01:00",
					"sumCelkem": fmt.Sprint(invoice.Amount), "sumCelkemAkt": fmt.Sprint(invoice.Amount), "juhSumDat": paid, "storno": "false",
				})
			}
		}
	}
	return all
}

func (b *Books) flexiJournal(between []string) (all []record) {
	for i, e := range b.Entries {
		if !e.Hidden && (between == nil || between[1] <= e.Day && e.Day < between[2]) {
			all = append(all, record{
				"idUcetniDenik": strconv.Itoa(i + 1), "datUcto": e.Day + "+01:00", "doklad": fmt.Sprint("D", i), "mdUcet": "code:" + e.Debit, "dalUcet": "code:" + e.Credit,
				"sumTuz": strconv.FormatFloat(e.Amount, 'f', 2, 64), "nazFirmy": e.Partner, "zuctovano": strconv.FormatBool(!e.Unposted),
			})
		}
	}
	return all
}

func (b *Books) flexiStates(year string) (all []record) {
	opening, closing := map[string]float64{}, map[string]float64{}
	maps.Copy(opening, b.Openings[year])
	maps.Copy(closing, b.Openings[year])
	for _, e := range b.Entries {
		if e.Day[:4] != year || e.Unposted {
			continue
		}
		closing[e.Debit], closing[e.Credit] = closing[e.Debit]+e.Amount, closing[e.Credit]-e.Amount
		if e.Debit[:3] == "701" || e.Credit[:3] == "701" {
			opening[e.Debit], opening[e.Credit] = opening[e.Debit]+e.Amount, opening[e.Credit]-e.Amount
		}
	}
	side := func(amount float64) string { return strconv.FormatFloat(max(amount, 0), 'f', 2, 64) }
	for _, account := range slices.Sorted(maps.Keys(closing)) {
		all = append(all, record{
			"ucet": "code:" + account, "mena": "code:CZK", "pocatekMD": side(opening[account]), "pocatekDal": side(-opening[account]),
			"zustatekMD": side(closing[account]), "zustatekDal": side(-closing[account]),
		})
	}
	return all
}
