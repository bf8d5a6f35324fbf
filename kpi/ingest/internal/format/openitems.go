package format

import (
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/openitems"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// SeparatedOpenItems is a list of unpaid invoices or an aged report in CSV or TSV.
type SeparatedOpenItems struct{}

// Name implements [Format].
func (SeparatedOpenItems) Name() string { return "CSV" }

// Detect implements [Format]. Such a list may have all the columns of a journal.
func (SeparatedOpenItems) Detect(f *File) Claim {
	return ClaimIf(f.Syntax == Text && openitems.IsList("", journal.FirstRows(f.Head, sheet.Separator(f.Head), openitems.HeadRows)), Narrower)
}

// Read implements [Format].
func (SeparatedOpenItems) Read(f *File) (*Content, error) {
	content, err := Separated{}.Read(f)
	if err != nil {
		return nil, err
	}
	rows, s := content.Rows, &sheet.Sheet{Separated: true, CommaSeparated: content.Rows.Separator() == ','}
	var budget sheet.Budget
	for rows.Scan() {
		if err := budget.Append(s, rows.Row, rows.Cells()); err != nil {
			return nil, err
		}
	}
	content.Rows, content.Sheets = nil, []*sheet.Sheet{s}
	return content, rows.Err()
}

// FlexiOpenItems is the open items or the invoices of ABRA Flexi.
type FlexiOpenItems struct{}

// Name implements [Format].
func (FlexiOpenItems) Name() string { return Flexi{}.Name() }

// Detect implements [Format].
func (FlexiOpenItems) Detect(f *File) Claim {
	return ClaimIf(f.Syntax == JSON && openitems.IsFlexi(f.Head), Mine)
}

// Read implements [Format].
func (FlexiOpenItems) Read(f *File) (*Content, error) {
	return &Content{OpenItems: func(s openitems.Settings) (*openitems.File, error) { return openitems.ReadFlexi(f.Head, f.Reader(), s) }}, nil
}

// PohodaOpenItems is the open items or the invoices of Stormware Pohoda.
type PohodaOpenItems struct{}

// Name implements [Format].
func (PohodaOpenItems) Name() string { return Pohoda{}.Name() }

// Detect implements [Format].
func (PohodaOpenItems) Detect(f *File) Claim {
	return ClaimIf(f.Syntax == XML && openitems.IsPohoda(f.Head) && !journal.IsPohoda(f.Head), Mine)
}

// Read implements [Format].
func (PohodaOpenItems) Read(f *File) (*Content, error) {
	return &Content{OpenItems: func(s openitems.Settings) (*openitems.File, error) { return openitems.ReadPohoda(f.Reader(), s) }}, nil
}
