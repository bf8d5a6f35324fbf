package ingest

import "github.com/bellwether-bsc/bellwether/kpi/ingest/internal/format"

// formats lists every kind of file that can be read. The order does not matter.
var formats = []format.Format{
	format.Separated{},
	format.SeparatedJournal{},
	format.SeparatedOpenItems{},
	format.FlexiOpenItems{},
	format.PohodaOpenItems{},
	format.SIE{},
	format.Pohoda{},
	format.Flexi{},
	format.JSONDocument{},
	format.TaxReturn{},
	format.XLSX{},
	format.XLS{},
	format.ODS{},
	format.SpreadsheetML{},
	format.WebPage{},
	format.Printed{},
	format.Archive{},
}
