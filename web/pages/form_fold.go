package pages

import "slices"

type formSection struct {
	Title, Lead string
	Fields      []*field
	Wide        bool // the title goes above the fields, not beside them
	// Fold, if set, is the label that the fields after the first few wait behind.
	Fold  string
	first int
}

// fold puts the section's further fields, which few need, out of sight.
func (f *form) fold(label string) {
	section := f.Sections[len(f.Sections)-1]
	section.Fold, section.first = label, len(section.Fields)
}

// Usual returns the fields that are not folded.
func (s *formSection) Usual() []*field { return s.Fields[:len(s.Fields)-len(s.Folded())] }

// Folded returns the other fields.
func (s *formSection) Folded() []*field {
	if s.Fold == "" {
		return nil
	}
	return s.Fields[s.first:]
}

// Unfolded reports whether a folded field has a value or an error to show.
func (s *formSection) Unfolded() bool {
	return slices.ContainsFunc(s.Folded(), func(f *field) bool { return f.Value != "" || len(f.Errors) > 0 })
}
