package form

import (
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/lazy"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/tree"
)

func anyWord(words string) *lazy.Regexp { return lazy.MustCompile(`\b(?:` + words + `)\b`) }

// These only steer the search for sums, in either language. What a row means is in the forms.
var (
	totalWords = lazy.MustCompile(`\b(?:totals?|subtotal|celkem|soucet|suma)\b|^$` +
		`|^(?:(?:non ?)?current |fixed )?(?:assets|liabilities)$|^(?:(?:share|stock)holders )?equity$|^liabilities (?:and )?equity$` +
		`|^(?:stala |obezna )?aktiva\b|^pasiva\b|^vlastni kapital\b|^cizi zdroje\b`)
	profitWords = anyWord(`profits?|loss|earnings|ebitda|ebita?|ebt|pbt|pat|results?|surplus|p l|gross margin|contribution margin` +
		`|(?:net|operating|pre ?tax|gross|ordinary) income|income (?:before|after|from (?:continuing )?operations)` +
		`|vysledek|vysl|vh|hv|zisk|marze|pridana hodnota|less current liabilities`)
	netWords    = lazy.MustCompile(`^net (?:assets|current|other|non|operating|revenues?|sales|turnover|cash|interest|financ|working|increase|decrease|change)|^cisty`)
	noResult    = anyWord(`retained|accumulated|^comprehensive|reserves?|gains?|on (?:sales?|disposals?)|share (?:of|in)|exchange|impairment|credit|unrealized|minulych|nerozdeleny|fondy?`)
	costWords   = anyWord(`costs?|expenses?|expenditures?|taxe?s?|taxation|sales (?:and )?(?:marketing|returns?|tax|commissions?|discounts?|expenses?)|income tax\w*|liabilities|creditors|provisions?|nakl\w*|dan`)
	incomeWords = anyWord(`revenues?|sales|turnover|income|gains?|assets|trzby|vynosy?|vykony|add|benefit from`)
	minorities  = anyWord(`non ?controlling|minority`)
	lessWords   = lazy.MustCompile(`^less\b|\b(?:accumulated|accum|acc) (?:dep|amort)|^allowance for`)
	claimWords  = lazy.MustCompile(`^total (?:\w+ )*(?:liabilities|equity)$|^(?:(?:share|stock)holders )?equity$|^pasiva\b|^vlastni kapital\b|^cizi zdroje\b`)
	assetWords  = lazy.MustCompile(`^(?:total (?:for )?)?assets?$|^aktiva\b`)
	shareWords  = lazy.MustCompile(`\beps\b|(?:earnings|income|loss\)?|dividends?|value) per (?:\w+ )?share$|\bgrowth\b|(?:^|[^\d ]) ?% ?(?:of|ze?)\b|\b(?:as a?|in|v) ?%|(?:^|[^\d ]) ?%\)?$`)
	rateWords   = anyWord(`margins?|rates?|ratios?|marze|podil|yoy`)
	incomeAside = lazy.MustCompile(`\((?:income|gains?|benefit|credit)\)`)
)

var titleWords = lazy.MustCompile(`^(?:\w+ )?(?:balance sheets?|income statements?|profit (?:and )?loss(?: account| statement)?|cash flows?(?: statements?)?|statements? of \w+(?: \w+)?|assumptions)$`)

func isTitle(label string) bool { return titleWords.MatchString(text.Key(label)) }

// grow finds the sums among a table's lines.
func grow(lines []Line) tree.Tree {
	bold := 0
	for _, line := range lines {
		if line.Bold && line.Values != nil {
			bold++
		}
	}
	rows := make([]tree.Row, len(lines))
	for i, line := range lines {
		if rows[i] = (tree.Row{Values: line.Values, Indent: line.Indent}); !tree.IsNothing(line.Values) {
			rows[i].Hints = hintsOf(line)
		} else if line.Values == nil && isTitle(line.Label) {
			rows[i].Hints = tree.Title
		}
		if line.Bold && 2*bold < len(lines) {
			rows[i].Hints |= tree.Total
		}
	}
	if profit := upwardsFrom(lines); profit >= 0 {
		clear(rows[:profit]) // these restate the statement in other ways, and add up by chance
		return tree.FindUpwards(rows)
	}
	return tree.Find(rows)
}

func hintsOf(line Line) (hints tree.Hints) {
	folded := text.Fold(spaced(line.Label))
	label := text.Key(folded)
	isFraction := !slices.ContainsFunc(line.Values, func(v float64) bool { return math.Abs(v) > 1.5 })
	if shareWords.MatchString(folded) || isFraction && (rateWords.MatchString(label) || strings.Contains(folded, "%")) {
		return tree.Aside
	}
	for hint, words := range map[tree.Hints]*lazy.Regexp{tree.Total: totalWords, tree.Less: lessWords, tree.Claims: claimWords, tree.Assets: assetWords} {
		if words.MatchString(label) {
			hints |= hint
		}
	}
	if profitWords.MatchString(label) && !noResult.MatchString(label) {
		return hints | resultHints(label)
	}
	if netWords.MatchString(label) {
		hints |= tree.Result
	}
	cost, income := costWords.FindStringIndex(label), incomeWords.FindStringIndex(label)
	switch {
	case hints.Has(tree.Less), incomeAside.MatchString(folded), cost != nil && (income == nil || cost[0] <= income[0]):
		hints |= tree.Cost
	case income != nil:
		hints |= tree.Income
	}
	return hints
}

var profitNamed = anyWord(`profits?|income|earnings`)

func resultHints(label string) tree.Hints {
	switch {
	case minorities.MatchString(label) && !strings.Contains(label, "including") && !strings.Contains(label, "before") && !strings.Contains(label, "after"):
		return tree.Cost
	case strings.Contains(label, "loss") && !profitNamed.MatchString(strings.ReplaceAll(label, "income tax", "")):
		return tree.Result | tree.Loss
	}
	return tree.Result
}
