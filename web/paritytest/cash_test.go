package paritytest

import (
	"encoding/json"
	"fmt"
	"net/http"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/cashflow"
	"github.com/bellwether-bsc/bellwether/kpi/analysis"
)

var twoBalanceSheets = file{"books.csv", `item,2023,2024
total_assets,1000,1100
fixed_assets,600,620
current_assets,400,480
inventory,300,410
cash,100,70
equity,700,790
interest_expense,0,0
depreciation,40,50
net_income,60,90
`}

func cashSteps(w *world, answer []byte) (steps []string) {
	var flow cashflow.CashFlow
	w.check(json.Unmarshal(answer, &flow))
	for _, step := range flow.Steps {
		steps = append(steps, fmt.Sprintf("%s|%g", step.Name, step.Amount))
	}
	return steps
}

var aCashFlow = scenario{
	name: "the cash flow leads from profit to the change in cash", config: acme, given: func(w *world) { w.store(twoBalanceSheets) },
	command: func(w *world) []string {
		return cashSteps(w, []byte(w.run(0, "cash --period 2024 --format json", twoBalanceSheets)))
	},
	api: func(w *world) []string {
		return cashSteps(w, w.admin.Get("/entities/acme/cash?period=2024").Want(http.StatusOK, `"remarks":["derived"]`).Body)
	},
	page: func(w *world) (steps []string) {
		w.page("/entities/acme/cash?period=2023", "two balance sheets")
		for _, row := range csvOf(w, "/entities/acme/cash?period=2024&csv=cash")[1:] {
			if !strings.Contains(row, "cash") { // which only the totals have in their names
				steps = append(steps, row)
			}
		}
		return steps
	},
	want: []string{"Net profit or loss|90", "Depreciation, less gains on assets sold|50", "Inventory|-110", "Payables and provisions|10", "Investment in fixed assets|-70"},
}

// materials adds a variable cost to the fixed ones of journalOf.
func materials() file {
	journal := journalOf(7, "Bříza", 50)
	journal.content += "25.7.2024;D99;Ocel;501000;Materiál;321000;Dodavatelé;240;Huť;Dílna\n"
	return journal
}

func outcomes(w *world, answer []byte) (rows []string) {
	var whatIf struct{ Outcomes []analysis.Outcome }
	w.check(json.Unmarshal(answer, &whatIf))
	for _, o := range whatIf.Outcomes {
		rows = append(rows, fmt.Sprintf("%s|%v|%v|%v", o.Name, o.Before, o.After, o.Change))
	}
	return rows
}

var leversPulled = scenario{
	name: "volume and the firm's own lines reach profit", config: acme, given: func(w *world) { w.store(materials()) },
	command: func(w *world) []string {
		w.run(2, "whatif --period 2024-07 --assume line:601000+1%", materials())
		const levers = "--assume volume+50% --assume line:501000-25% --assume line:nájemné-50%"
		return outcomes(w, []byte(w.run(0, "whatif --period 2024-07 --format json --kpi variable_costs,fixed_costs,net_income "+levers, materials())))
	},
	api: func(w *world) []string {
		w.admin.Get("/entities/acme/kpis/ebit/sensitivity?period=2024-07").Want(http.StatusOK, `"kpi":"line:518100","name":"518100 Nájemné"`, `"down_effect":20,`)
		w.admin.Get("/entities/acme/kpis/ebit/seek?period=2024-07&target=260&driver=line:518100").Want(http.StatusOK, "Nájemné must be 150")
		const question = `{"kpis": ["variable_costs", "fixed_costs", "net_income"], "assumptions": [
			{"kpi": "volume", "by_share": 0.5}, {"kpi": "line:501000", "by_share": -0.25}, {"kpi": "line:518100", "to": 100}]}`
		return outcomes(w, w.admin.Do(http.MethodPost, "/entities/acme/what-if?period=2024-07", question).Want(http.StatusOK).Body)
	},
	page: func(w *world) (rows []string) {
		const path = "/entities/acme/what-if?period=2024-07&kpi=ebit"
		w.page(path+"&target=260&driver=line:518100", "Break-even sales", "150")
		for _, row := range csvOf(w, path+"&csv=outcomes&by.acme.volume.2024-07=50&by.acme.line:501000.2024-07=-25&by.acme.line:518100.2024-07=-50") {
			if strings.Contains(row, " costs|") || strings.HasPrefix(row, "Net profit|") {
				rows = append(rows, row)
			}
		}
		return rows
	},
	want: []string{"Variable costs|240|270|30", "Fixed costs|550|450|-100", "Net profit|210|780|570"},
}
