package locale

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

func entriesBySection(t *testing.T) map[string][]entry {
	t.Helper()
	sections, err := loadEntries()
	if err != nil {
		t.Fatal(err)
	}
	return sections
}

// formatOf reads a string, or a sum of strings, in which what is computed becomes %s.
func formatOf(node ast.Node) (format string, ok bool) {
	switch n := node.(type) {
	case *ast.BasicLit:
		if text, err := strconv.Unquote(n.Value); err == nil && n.Kind == token.STRING {
			return text, true
		}
	case *ast.BinaryExpr:
		if n.Op == token.ADD {
			left, isLeft := formatOf(n.X)
			right, isRight := formatOf(n.Y)
			return left + right, isLeft || isRight
		}
	case *ast.AssignStmt:
		if n.Tok == token.ADD_ASSIGN {
			added, isText := formatOf(n.Rhs[0])
			return "%s" + added, isText
		}
	}
	return "%s", false
}

var (
	// formatPosition says which argument is the format, for the functions that refuse or warn.
	formatPosition = map[string]int{"New": 0, "TooLarge": 0, "Errorf": 0, "warnf": 0, "At": 1, "warnOnce": 1, "Addf": 1}
	// clause finds the messages that reach those functions through a variable.
	clause   = regexp.MustCompile(`^it |^[^A-Z].*[a-z][;,] [a-z]|^; [a-z]`)
	twoWords = regexp.MustCompile(`[a-z]{2} [a-z%]|[a-z] [a-z]{2}`)
	formNote = regexp.MustCompile(`(?m)^\s+text: (.*)$`)
)

// sourceTexts maps each string of the source to whether users may be told it.
type sourceTexts map[string]bool

func (texts sourceTexts) visit(node ast.Node) bool {
	if format, ok := formatOf(node); ok {
		texts[format] = texts[format] || clause.MatchString(format)
		_, isLiteral := node.(*ast.BasicLit)
		return !isLiteral && !twoWords.MatchString(format)
	}
	call, ok := node.(*ast.CallExpr)
	if !ok {
		return true
	}
	name, _ := call.Fun.(*ast.Ident)
	if selector, ok := call.Fun.(*ast.SelectorExpr); ok {
		name = selector.Sel
	}
	if name == nil {
		return true
	}
	if at, tells := formatPosition[name.Name]; tells && at < len(call.Args) {
		if format, ok := formatOf(call.Args[at]); ok && twoWords.MatchString(format) {
			texts[format] = true
		}
	}
	return name.Name != "panic"
}

func textsUnder(t *testing.T, folders ...string) sourceTexts {
	t.Helper()
	texts, repository := sourceTexts{}, os.DirFS("../..")
	read := func(path string, _ fs.DirEntry, err error) error {
		isCode := strings.HasSuffix(path, ".go") && !strings.HasSuffix(path, "_test.go")
		if err != nil || !isCode && !strings.Contains(path, "form/data/") {
			return err
		}
		source, err := fs.ReadFile(repository, path)
		if err != nil || !isCode {
			for _, note := range formNote.FindAllSubmatch(source, -1) {
				texts[string(note[1])] = true
			}
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, source, parser.SkipObjectResolution)
		if err == nil {
			ast.Inspect(file, texts.visit)
		}
		return err
	}
	for _, folder := range folders {
		if err := fs.WalkDir(repository, folder, read); err != nil {
			t.Fatal(err)
		}
	}
	return texts
}

func TestTheCatalogFollowsTheSource(t *testing.T) {
	// These are put together while running, or come from libraries.
	unwritten := []string{
		`"the period of the title"`, "%q", "unknown indicator %q; did you mean %q?", "unknown indicator %q%s", "unknown entity %q%s",
		"unexpected token EOF", "unexpected token %s(%q)", "connection refused", "no such host", "permission denied", "no such file or directory",
	}
	written := textsUnder(t, "kpi", "notify", "scorecard", "web", "internal/database", "internal/monitor", "internal/suggest", "internal/workspace")
	translated := map[string]bool{"%q is no equation": true} // a mistake in the embedded forms
	for section, entries := range entriesBySection(t) {
		for _, e := range entries {
			translated[e.Format] = translated[e.Format] || section != "form"
			if _, ok := written[e.Format]; !ok && !slices.Contains(unwritten, e.Format) {
				t.Errorf("the source no longer has this format of the section %s: %s", section, e.Format)
			}
		}
	}
	for format, told := range textsUnder(t, "kpi/ingest") {
		if told && !translated[format] {
			t.Errorf("errors/ingest.yaml lacks the format: %s", format)
		}
	}
}

func argumentsOf(translation string) []int {
	used := map[int]bool{}
	for _, placeholder := range placeholderPattern.FindAllStringSubmatch(translation, -1) {
		used[argumentOf(placeholder[1])] = true
	}
	return slices.Sorted(maps.Keys(used))
}

func TestEachTranslationUsesItsFormatsArguments(t *testing.T) {
	sections := entriesBySection(t)
	for section, entries := range sections {
		for _, e := range entries {
			given := map[int]bool{}
			for _, s := range newPattern(e.Format, e.Czech).slots {
				given[s.argument] = true
				if !slices.Contains([]string{"", "number", "place"}, s.kind) && sections[s.kind] == nil {
					t.Errorf("%s: there is no section %s", e.Czech, s.kind)
				}
			}
			want := slices.Sorted(maps.Keys(given))
			if section == "form" {
				want = slices.DeleteFunc(argumentsOf(e.English), func(argument int) bool { return !given[argument] })
			}
			if got := argumentsOf(e.Czech); !slices.Equal(got, want) || e.Czech == "" && e.Format != "" {
				t.Errorf("%q is translated as %q, with the arguments %v; want %v", e.Format, e.Czech, got, want)
			}
		}
	}
}

// example makes a text from a pattern, and what it should become.
func example(p pattern) (english, czech string) {
	english, values := p.start, make([]string, len(p.slots))
	for _, s := range p.slots {
		text := strconv.Itoa(s.argument + 1)
		values[s.argument] = text
		switch {
		case s.verb == 'q':
			text = strconv.Quote(text)
		case s.kind == "place":
			text, values[s.argument] = "List, row "+text, "List, řádek "+text
		case s.kind != "" && s.kind != "number":
			patterns := errorCatalog()[Czech][s.kind]
			text, values[s.argument] = example(patterns[0])
		}
		english += text + s.then
	}
	return english, p.fill(values)
}

func TestNoFormatHidesAnother(t *testing.T) {
	for section, patterns := range errorCatalog()[Czech] {
		for _, p := range patterns {
			english, want := example(p)
			if got, _ := newSearch(Czech).translate(section, english); got != want {
				t.Errorf("%s\n got %s\nwant %s", english, got, want)
			}
		}
	}
}
