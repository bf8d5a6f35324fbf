package paritytest

import (
	"bytes"
	"encoding/json"
	"fmt"
	"net/http"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/bellwether-bsc/bellwether/internal/testenv"
	"github.com/bellwether-bsc/bellwether/web/auth"
	"github.com/bellwether-bsc/bellwether/web/internal/webtest"
)

// journalOf books one month of 2024: two sales, rent, and agency workers among the services.
func journalOf(month int, customer string, agency int) file {
	rows := []string{"Datum;Doklad;Text;MD;Název MD;Dal;Název Dal;Částka;Firma;Středisko"}
	for i, entry := range []string{
		"Ventily;311000;Odběratelé;601000;Výrobky;900;Olše;Dílna",
		"Servis;311000;Odběratelé;602000;Služby;100;" + customer + ";Servis",
		"Nájem;518100;Nájemné;321000;Dodavatelé;200;Reality;Dílna",
		fmt.Sprintf("Brigáda;518200;Agentura práce;321000;Dodavatelé;%d;Novák;Dílna", agency),
		"Mzdy;521000;Mzdy;331000;Zaměstnanci;300;;Servis",
	} {
		rows = append(rows, fmt.Sprintf("%d.%d.2024;D%d;%s", []int{1, 10, 15, 20, 31}[i], month, 10*month+i, entry))
	}
	return file{fmt.Sprintf("journal-%d.csv", month), strings.Join(rows, "\n") + "\n"}
}

func profitAndLoss(month string) file {
	return file{month + ".csv", "Profit and Loss,\n," + month + ` 2024
Income,
   Sales,1000
Total Income,1000
Cost of Goods Sold,
   Materials,300
   Shipping,50
Total Cost of Goods Sold,350
Gross Profit,650
Expenses,
   Advertising,80
   Rent,120
Total Expenses,200
Net Income,450
`}
}

func (w *world) lines(query string) []string {
	w.Helper()
	body := w.admin.Get("/entities/acme/lines?format=csv&" + query).Want(http.StatusOK).Body
	return strings.Split(strings.TrimSpace(string(body)), "\n")[1:]
}

func (w *world) wantLines(query string, want ...string) {
	w.Helper()
	if got := w.lines(query); !slices.Equal(got, want) {
		w.Errorf("%s: got %q, want %q", query, got, want)
	}
}

func (w *world) move(line, item string) (id int64) {
	w.Helper()
	var moved struct{ ID int64 }
	w.admin.Do(http.MethodPost, "/entities/acme/lines/move", fmt.Sprintf(`{"line": %q, "item": %q}`, line, item)).Want(http.StatusOK).Decode(&moved)
	return moved.ID
}

func (w *world) undo(id int64) {
	w.Helper()
	w.form(fmt.Sprintf("/imports/%d/undo", id)).Want(http.StatusSeeOther)
}

func TestLinesAreTheSameFromFilesAndFromTheDatabase(t *testing.T) {
	t.Parallel()
	w, files := newWorld(t, acme), []file{journalOf(7, "Bříza", 50), journalOf(8, "=Cedr<b>", 80)}
	w.store(files...)
	const want = "key,label,value,base,change\n'=Cedr<b>,'=Cedr<b>,100,0,100\nBříza,Bříza,0,100,-100\nOlše,Olše,900,900,0\n"
	if got := w.run(0, "lines sales --period 2024-08 --against 2024-07 --by partner --format csv", files...); got != want {
		t.Errorf("the command prints\n%s", got)
	}
	w.admin.Get("/entities/acme/lines?item=sales&period=2024-08&against=2024-07&by=partner&format=csv").Want(http.StatusOK, want)
	w.admin.Get("/entities/acme/lines?item=ebit&period=2024-08&against=previous").Want(http.StatusOK, `"key":"518200","label":"Agentura práce","value":-80,"base":-50,"change":-30`, `"document":"D83"`)
	w.admin.Get("/entities/acme/lines?item=roe&period=2024-08").Want(http.StatusUnprocessableEntity, "not an amount")
	w.admin.Get("/entities/acme/kpis/ros/explain?period=2024-08").Want(http.StatusOK, "Agentura práce")
	w.admin.Get("/entities/acme/customers?period=2024-08").Want(http.StatusOK, `"margins":false`, `"sales":0,"share":0,"base":100,"change":-100,"margin":null,"margin_rate":null,"new":false,"lost":true`)
	w.admin.Get("/entities/acme/customers?period=2024-08&by=centre").Want(http.StatusOK, `"margin":620`, `"margin":-200`)
	w.page("/entities/acme/customers?period=2024-08", "Lost customers", "Cedr&lt;b&gt;", "90.0").Without("Cedr<b>")
	w.page("/entities/acme/statements?period=2024-08", "518100 Nájemné")
	w.page("/entities/acme/kpis/ebit?period=2024-08", "account=518200")
	w.page("/entities/acme/lines?item=ebit&period=2024-08&account=518200&by=partner", "Novák", "D83", "Move to another item")
}

func TestAMovedAccountStaysMovedUntilThatIsUndone(t *testing.T) {
	t.Parallel()
	w := newWorld(t, acme)
	w.store(journalOf(7, "Bříza", 50))
	w.admin.As(auth.Viewer).Do(http.MethodPost, "/entities/acme/lines/move", `{"line": "518200", "item": "personnel_costs"}`).Want(http.StatusForbidden)
	w.admin.Do(http.MethodPost, "/entities/acme/lines/move", `{"line": "518200", "item": "cash"}`).Want(http.StatusUnprocessableEntity, "personnel_costs")
	id := w.move("518200", "personnel_costs")
	if got := lastAudited(w); got != "line.move" {
		t.Errorf("the audit log ends in %s", got)
	}
	w.store(journalOf(8, "Bříza", 80))
	w.wantLines("item=personnel_costs&period=2024-08&against=previous", "518200,Agentura práce,80,50,30", "521000,Mzdy,300,300,0")
	w.wantLines("item=production_consumption&period=2024-07", "518100,Nájemné,200,,")
	w.wantLines("item=personnel_costs&period=2024-07&by=partner", "none,No partner,350,,")

	w.undo(id)
	w.wantLines("item=production_consumption&period=2024-08&against=previous", "518200,Agentura práce,80,50,30", "518100,Nájemné,200,200,0")
	w.admin.Get("/mappings").Want(http.StatusOK, `"mappings":[]`)
}

func TestUndoingAnUploadLeavesNothingOfItInAMove(t *testing.T) {
	t.Parallel()
	w := newWorld(t, acme)
	w.store(journalOf(7, "Bříza", 50))
	w.store(journalOf(8, "Bříza", 80))
	w.form("/entities/acme/lines/move", "line", "518200", "item", "personnel_costs").Want(http.StatusSeeOther)
	w.undo(2)
	if facts := w.facts("acme"); slices.ContainsFunc(facts, func(fact string) bool { return strings.Contains(fact, "2024-08") }) {
		t.Errorf("August is still there: %v", facts)
	}
	w.wantLines("item=personnel_costs&period=2024-07", "521000,Mzdy,300,,", "518200,Agentura práce,50,,")
}

func TestAStatementsRowCanBeMoved(t *testing.T) {
	t.Parallel()
	w := newWorld(t, acme)
	w.store(profitAndLoss("Jul"))
	w.page("/entities/acme/statements?period=2024-07", "Advertising", "Total Expenses")
	var moved struct{ ID int64 }
	if err := json.Unmarshal([]byte(w.runStored(0, "import move acme Shipping total_costs --format json")), &moved); err != nil {
		t.Fatal(err)
	}
	id := moved.ID
	w.store(profitAndLoss("Aug"))
	w.wantLines("item=cost_of_sales&period=2024-08&against=previous", "Materials,Materials,300,300,0")
	if got := w.lines("item=net_income&period=2024-08"); !slices.Contains(got, "Shipping,Shipping,-50,,") || len(got) != 5 {
		t.Errorf("the profit is made of %q", got)
	}
	w.undo(id)
	w.wantLines("item=cost_of_sales&period=2024-08&against=previous", "Materials,Materials,300,300,0", "Shipping,Shipping,50,50,0")
}

func TestAFormulaReadsAccounts(t *testing.T) {
	t.Parallel()
	w := newWorld(t, acme+`indicators:
  - {key: services, unit: money, formula: 'account("518*")'}
  - {key: products, unit: money, formula: 'account("601") + account("519*")'}
  - {key: bank, unit: money, formula: 'account("221*")'}
  - {key: over, unit: money, formula: 'account("518*") - budget(account("518*"))'}
`)
	w.store(journalOf(7, "Bříza", 50), journalOf(8, "Bříza", 80))
	w.upload("/api/v1/imports?scenario=budget", []file{journalOf(8, "Bříza", 10)}).Want(http.StatusOK)
	for query, want := range map[string]string{
		"services/explain?period=2024-08": `280`, "services/explain?period=2024-09": `null`, "services/explain?period=2024-Q3": `null`,
		"products/explain?period=2024-08": `900`, "bank/explain?period=2024-08": `null`, "over/explain?period=2024-08": `70`,
		"largest_customer_share/explain?period=2024-08": `0.9`,
	} {
		var root struct{ Value *float64 }
		w.admin.Get("/entities/acme/kpis/" + query).Want(http.StatusOK).Decode(&root)
		got := "null"
		if root.Value != nil {
			got = fmt.Sprint(*root.Value)
		}
		if got != want {
			t.Errorf("%s is %s, want %s", query, got, want)
		}
	}
	w.wantLines("item=services&period=2024-08&against=budget", "518200,Agentura práce,80,10,70", "518100,Nájemné,200,200,0")
}

func TestTheLiveWorkbookTakesAnAccountAsAnInput(t *testing.T) {
	t.Parallel()
	w := newWorld(t, acme+`indicators: [{key: rent_share, unit: percent, formula: 'account("5181*") / sales'}]
scorecards: [{key: main, entity: acme, grain: month, perspectives: [{key: financial, objectives: [{key: save, measures: [{kpi: rent_share, at_most: 0.1}]}]}]}]
`)
	w.store(journalOf(7, "Bříza", 50), journalOf(8, "Bříza", 80))
	book, err := excelize.OpenReader(bytes.NewReader(w.admin.Get("/scorecards/main/report.xlsx?period=2024-08").Want(http.StatusOK).Body))
	w.check(err)
	defer func() { w.check(book.Close()) }()
	august := func(sheet, key string) string {
		rows, err := book.GetRows(sheet)
		w.check(err)
		column := slices.IndexFunc(rows[1], func(name string) bool { return name == "2024-08" || strings.HasPrefix(name, "Aug") })
		cell, err := excelize.CoordinatesToCellName(column+1, slices.IndexFunc(rows, func(row []string) bool { return len(row) > 1 && row[1] == key })+1)
		w.check(err)
		return cell
	}
	w.check(book.SetCellInt("Inputs", august("Inputs", `account("5181*")`), 250))
	share, err := book.CalcCellValue("Live formulas", august("Live formulas", "rent_share"), excelize.Options{RawCellValue: true})
	if err != nil || share != "0.25" {
		t.Errorf("with a rent of 250, its share is %s (%v)", share, err)
	}
	w.page("/scorecards/main/measures/rent_share?period=2024-08", "518100 Nájemné")
}

func TestLinesAreInTheBackup(t *testing.T) {
	t.Parallel()
	w := newWorld(t, acme)
	w.store(journalOf(7, "Bříza", 50))
	archive, restored := filepath.Join(w.dir, "backup.gz"), newWorld(t, acme)
	w.runStored(0, "backup "+archive)
	restored.database = testenv.SQLiteURL(t)
	restored.runStored(0, "restore "+archive)
	restored.admin = webtest.Start(t, webtest.Options{Config: acme, Database: restored.database}).Admin
	restored.wantLines("item=sales&period=2024-07&by=partner", "Olše,Olše,900,,", "Bříza,Bříza,100,,")
}
