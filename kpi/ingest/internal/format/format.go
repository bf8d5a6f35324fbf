// Package format turns the bytes of a file into plain data. Each kind of file is a
// [Format], and kpi/ingest/formats.go lists them.
package format

import (
	"fmt"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/fault"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/feed"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/journal"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/openitems"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
)

// Format is one kind of file.
type Format interface {
	// Name is what a report calls the format, such as "XLSX".
	Name() string
	// Detect may look at anything of the file but [File.Reader], which can be read only once.
	Detect(*File) Claim
	Read(*File) (*Content, error)
}

// Claim is a format's answer to whether a file is its own.
type Claim int

// A claim outranks those before it.
const (
	NotMine Claim = iota
	// Generic claims any file of a syntax, such as JSON, that no other format knows better.
	Generic
	Mine
	// Narrower claims a kind of file that another format would take for its own.
	Narrower
)

// ClaimIf returns the claim if the condition holds.
func ClaimIf(condition bool, claim Claim) Claim {
	if condition {
		return claim
	}
	return NotMine
}

// Content is what a file holds. A format fills one of the fields of the first group.
type Content struct {
	Sheets []*sheet.Sheet
	// Rows are those of one sheet, which may be too long to hold in memory.
	Rows   *sheet.Scanner
	Filing *feed.Filing
	// Journal reads the postings, once it has the settings.
	Journal journal.Source
	// OpenItems does the same for unpaid invoices.
	OpenItems openitems.Source
	Members   []Member

	// Name replaces the format's name where the content tells more, such as "TSV".
	Name string
	// Part names the one sheet that Rows make.
	Part string
	// Workbook marks sheets from which the user may pick one by its name.
	Workbook bool
	// PointIsDecimal marks a syntax in which a lone point never groups thousands.
	PointIsDecimal bool
	// FromProgram marks tables that no person has laid out.
	FromProgram bool
	Warnings    []*message.Message
}

// Read reads a file in the format that claims it. Two equal claims are an error.
func Read(file *File, formats []Format) (content *Content, err error) {
	defer func() {
		// A parser that stumbles over a broken file must not take a scheduled pull down with it.
		if cause := recover(); cause != nil {
			content, err = nil, fault.Refuse(message.New("file.stumbled", message.Text("Cause", fault.Cut(fmt.Sprint(cause), 100))))
		}
	}()
	var best Claim
	var claimants []Format
	for _, format := range formats {
		switch claim := format.Detect(file); {
		case claim > best:
			best, claimants = claim, []Format{format}
		case claim == best && claim != NotMine:
			claimants = append(claimants, format)
		}
	}
	switch {
	case file.err != nil:
		return nil, file.err
	case len(claimants) == 0:
		return nil, file.unclaimed()
	case len(claimants) > 1:
		return nil, fault.Refuse(message.New("file.two_formats", message.Text("First", claimants[0].Name()), message.Text("Second", claimants[1].Name())))
	}
	content, err = claimants[0].Read(file)
	if err != nil {
		return nil, err
	}
	if content.Name == "" {
		content.Name = claimants[0].Name()
	}
	return content, nil
}

func (f *File) unclaimed() error {
	switch f.Syntax {
	case Empty:
		return fault.Refuse(message.New("file.empty"))
	case Gzip:
		return fault.Refuse(message.New("file.compressed"))
	case XML:
		if err := sheet.WalkXML(f.Reader(), func(*sheet.Element) error { return nil }); err != nil {
			return err
		}
		return fault.Refuse(message.New("file.other_xml"))
	}
	return fault.Refuse(message.New("file.unknown"))
}
