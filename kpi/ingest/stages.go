package ingest

import (
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
)

// The stages of a reading are types, so that each can reach only what it needs.
// Tables, and then figures, are the plain data between them.

// request is what was asked for. Nothing changes it.
type request struct {
	name       string
	model      *kpi.Model
	opts       Options
	vocabulary *vocabulary
}

// reporting adds the report, in which a stage warns and asks.
type reporting struct {
	request
	reporter
}

// interpreter makes figures of a table's lines, and proves them.
type interpreter struct {
	reporting
	numbers number.Convention
	// fromProgram marks JSON and the rows of a query, which no person has laid out.
	fromProgram bool
}

// dater gives the figures their periods.
type dater struct{ *reporting }

// settler weighs the figures of all the tables against each other, and makes facts of those that count.
type settler struct {
	*reporting
	facts *kpi.Builder
	// hasStatement makes a conflict between tables a question, and no reason to refuse the file.
	hasStatement bool
}

func (r *reporting) dates() dater { return dater{r} }
