package format

import (
	"bytes"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/feed"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// Separated is CSV and TSV.
type Separated struct{}

// Name implements [Format].
func (Separated) Name() string { return "CSV" }

// Detect implements [Format].
func (Separated) Detect(f *File) Claim { return ClaimIf(f.Syntax == Text, Generic) }

// Read implements [Format].
func (Separated) Read(f *File) (*Content, error) {
	separator := sheet.Separator(f.Head)
	content := &Content{Rows: sheet.NewScanner(f.Reader(), separator), PointIsDecimal: separator == ','}
	if separator == '\t' {
		content.Name = "TSV"
	}
	return content, nil
}

// JSONDocument is JSON that holds tables, SEC company facts, or a report of QuickBooks or Xero.
// They are one format because only the whole document, parsed, tells them apart.
type JSONDocument struct{}

var codeFence = lazy.MustCompile("^\\s*```\\w*|```\\s*$")

// Name implements [Format].
func (JSONDocument) Name() string { return "JSON" }

// Detect implements [Format].
func (JSONDocument) Detect(f *File) Claim { return ClaimIf(f.Syntax == JSON, Generic) }

// Read implements [Format].
func (JSONDocument) Read(f *File) (*Content, error) {
	data, err := f.Bytes()
	if err != nil {
		return nil, err
	}
	if bytes.HasPrefix(bytes.TrimSpace(data), []byte("```")) {
		data = codeFence.ReplaceAll(data, nil)
	}
	if err := sheet.CheckJSON(data); err != nil {
		return nil, err
	}
	document, err := feed.ReadJSON(data)
	if err == nil && document.Filing == nil && document.Format == "" {
		document.Sheets, err = sheet.ReadJSON(data)
	}
	content := &Content{Name: document.Format, Filing: document.Filing, PointIsDecimal: true, FromProgram: true}
	if document.Filing != nil {
		content.Warnings = document.Filing.Warnings
	}
	for i := range document.Sheets {
		content.Sheets = append(content.Sheets, &document.Sheets[i])
	}
	return content, err
}

// TaxReturn is the XML of a Czech corporate tax return, or of the statements that justice.cz has from it.
type TaxReturn struct{}

var taxReturnElement = lazy.MustCompile(`<(?:\w+:)?(?:DPP\w*|UcetniZaverka)[\s>]`)

// Name implements [Format].
func (TaxReturn) Name() string { return "XML" }

// Detect implements [Format].
func (TaxReturn) Detect(f *File) Claim {
	return ClaimIf(f.Syntax == XML && taxReturnElement.Match(f.Head), Mine)
}

// Read implements [Format].
func (TaxReturn) Read(f *File) (*Content, error) {
	data, err := f.Bytes()
	if err != nil {
		return nil, err
	}
	filing, err := feed.ReadTaxReturn(data)
	return &Content{Filing: filing}, err
}
