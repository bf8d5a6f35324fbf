package table

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/number"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/sheet"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// mend rewrites the cells that have their meaning only together with their neighbours.
func mend(row sheet.Row, known Vocabulary) {
	joinSigns(row.Cells)
	applySides(row)
	nameScenarios(row)
	nameYears(row, known)
	nameMonths(row, known)
	nameSides(row)
	markMillions(row, known)
}

var (
	shownScenarios = map[byte]string{'a': "Actual", 'b': "Budget", 'e': "Forecast", 'f': "Forecast", 'p': "Forecast"}
	yearOrDate     = lazy.MustCompile(`^(?:19|20)\d\d(?:$|-)`)
)

// nameScenarios spells out the letters that formats show after a header's periods. One that all of them have tells none apart.
func nameScenarios(row sheet.Row) {
	first := slices.IndexFunc(row.Cells, func(c sheet.Cell) bool { return c.Letter != 0 })
	if first < 0 || !slices.ContainsFunc(row.Cells, func(c sheet.Cell) bool { return c.Letter != row.Cells[first].Letter && yearOrDate.MatchString(c.Text) }) {
		return
	}
	for i, cell := range row.Cells {
		if cell.Letter != 0 && yearOrDate.MatchString(cell.Text) {
			row.Cells[i] = sheet.Text(cell.Text + " " + shownScenarios[cell.Letter])
		}
	}
}

// markMillions lets 5M pass for a number after a label, where it cannot head five months.
func markMillions(row sheet.Row, known Vocabulary) {
	isLabel := func(c sheet.Cell) bool { return known.IsLabel(c.Text) && !isCaption(c.Text) }
	for i, cell := range row.Cells {
		if strings.HasSuffix(strings.ToUpper(cell.Text), "M") && len(cell.Text) <= 5 && slices.ContainsFunc(row.Cells[:min(i, 10)], isLabel) {
			if n, ok := cell.Figure(); ok && n.IsAbbreviated() && !isNumber(cell) {
				row.Cells[i].Text = "+" + cell.Text
			}
		}
	}
}

// joinSigns undoes what a web page does to align figures: "(30" and ")" stand in two cells.
func joinSigns(cells []sheet.Cell) {
	for i := 1; i < len(cells); i++ {
		if sign := cells[i].Text; sign == ")" || sign == ")%" {
			if _, ok := number.Parse(cells[i-1].Text + sign); ok {
				cells[i-1], cells[i] = sheet.Text(cells[i-1].Text+sign), sheet.Cell{}
			}
		}
	}
}

var sideOfBalance = lazy.MustCompile(`^(?:(.*\d) )?(?:MD|D[Rr]|(D|Dal|DAL|C[Rr]))$`)

// applySides gives a sign to an account's balance that is followed by its side, as in "100,00 D".
func applySides(row sheet.Row) {
	if first := row.Cell(0).Text; !accountNumber.MatchString(first) && !leadingAccount.MatchString(first) {
		return
	}
	for i := 2; i < len(row.Cells); i++ {
		said := sideOfBalance.FindStringSubmatch(row.Cells[i].Text)
		if said == nil {
			continue
		}
		at, balance := i, sheet.Text(said[1])
		if said[1] == "" {
			at, balance = i-1, row.Cells[i-1]
		}
		if !isNumber(balance) {
			continue
		}
		if said[2] != "" && !strings.HasPrefix(balance.Text, "-") {
			balance.Text = "-" + balance.Text
		}
		row.Cells[i] = sheet.Cell{}
		row.Cells[at] = balance
	}
}

// nameSides reads "Náklady" beside "Výnosy", over a list of accounts, as debit and credit.
func nameSides(row sheet.Row) {
	for i := 2; i < len(row.Cells); i++ {
		if strings.EqualFold(row.Cells[i].Text, "výnosy") && strings.EqualFold(row.Cells[i-1].Text, "náklady") && slices.Contains(rolesOf(row), accountRole) {
			row.Cells[i-1].Text, row.Cells[i].Text = "MD", "Dal"
		}
	}
}

var spacedOut = lazy.MustCompile(`^(?:\pL ){4}`)

// plainLabel drops a footnote's mark, and closes up "A K T I V A".
func plainLabel(label string) string {
	if spacedOut.MatchString(label) {
		label = strings.NewReplacer("  ", " ", " ", "").Replace(label)
	}
	return strings.TrimRight(label, "¹²³⁴⁵⁶⁷⁸⁹")
}

var (
	romanMonths = strings.Fields("I II III IV V VI VII VIII IX X XI XII")
	bareYear    = lazy.MustCompile(`^(?:19|20)\d\d$`)
)

var dressedYear = lazy.MustCompile(`^(19|2[ ,.\x{a0}]?0)(\d\d)(?:\.0+)?(?:\s+(\D{1,6}))?$`)

// nameYears keeps "2024 $" and "2,024" from passing for amounts, where one year follows another.
func nameYears(row sheet.Row, known Vocabulary) {
	if !slices.ContainsFunc(row.Cells, func(c sheet.Cell) bool { return len(c.Text) > 4 && dressedYear.MatchString(c.Text) }) {
		return
	}
	named, before := map[int]string{}, 0
	for column, cell := range row.Cells {
		said := dressedYear.FindStringSubmatch(cell.Text)
		if said == nil && (isNumber(cell) || known.IsLabel(cell.Text) && !isCaption(cell.Text) && !isTitleLike(cell.Text)) {
			return
		} else if said == nil {
			continue
		}
		year, _ := strconv.Atoi(said[1][:1] + said[1][len(said[1])-1:] + said[2])
		if before != 0 && year != before+1 && year != before-1 {
			return
		}
		named[column], before = strconv.Itoa(year), year
		if said[3] != "" {
			named[column] += " (" + said[3] + ")"
		}
	}
	for column, heading := range named {
		if isNumber(row.Cells[column]) && (len(named) > 1 || len(row.Texts()) == 1) {
			row.Cells[column] = sheet.Text(heading)
		}
	}
}

// isTitleLike recognises a label in capitals, such as ASSETS, which may stand in a header's corner.
func isTitleLike(label string) bool { return label == strings.ToUpper(label) && !IsTotal(label) }

// nameMonths spells out the months of a header that only counts them.
func nameMonths(row sheet.Row, known Vocabulary) {
	var columns []int
	roman := false
	for column, cell := range row.Cells {
		next, said := len(columns), strings.TrimSuffix(cell.Text, ".")
		switch {
		case next < 12 && said == romanMonths[next]:
			columns, roman = append(columns, column), true
		case next < 12 && strings.TrimPrefix(said, "0") == strconv.Itoa(next+1):
			columns = append(columns, column)
		case isNumber(cell) && !bareYear.MatchString(cell.Text):
			return
		}
	}
	if len(columns) < 2 {
		return
	}
	// Up to four may be quarters, and a few more the numbers of a form's columns.
	label := row.Texts()[0]
	if roleOf(label) != monthRole && (len(columns) < 5 || !roman && len(columns) < 12 || known.IsLabel(label)) {
		return
	}
	for i, column := range columns {
		row.Cells[column] = sheet.Text(time.Month(i + 1).String())
	}
}

// IsJournal reports whether the rows are single entries, each with its date and its document.
func IsJournal(rows []sheet.Row) bool {
	return slices.ContainsFunc(rows[:min(len(rows), HeadRows)], func(row sheet.Row) bool {
		return len(row.Cells) > 3 && slices.ContainsFunc(row.Cells, func(c sheet.Cell) bool {
			return slices.Contains([]string{"doklad", "cislo dokladu", "transaction type", "voucher", "journal number"}, text.Key(c.Text))
		}) && slices.Contains(rolesOf(row), periodRole)
	})
}
