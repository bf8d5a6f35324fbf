package ingest

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
	"github.com/bellwether-bsc/bellwether/kpi"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/books"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/ledger"
	"github.com/bellwether-bsc/bellwether/kpi/ingest/internal/text"
)

// mostQuestions keeps the questions to one page. The rest come once these are answered.
const mostQuestions = 50

// ledgers is what a reading holds of journals and trial balances.
type ledgers struct {
	types      []ledger.Type
	statements []kpi.Statement
	// undated wait for their pieces to get a period.
	undated []undatedStatement
}

func (r *request) rulesFor(o *owner) (rules []books.Rule) {
	for _, c := range slices.Backward(r.opts.Choices) { // the last rule that moves an account counts
		if c.isFor(o) && accountKinds[c.Answer] != nil {
			rules = append(rules, books.Rule{Item: c.Answer, Sign: 1, Move: true, Only: func(a books.Account) bool { return accountID(a) == c.Question }})
		}
	}
	for _, m := range r.opts.Mappings {
		if m.Entity == "" || m.Entity == o.Key {
			rules = append(rules, books.Rule{
				Label: m.Label, Account: m.Account, Item: m.Item, Sign: cmp.Or(m.Sign, 1), Move: m.Move, Flow: isFlow(r.vocabulary.keys[m.Item]),
			})
		}
	}
	return rules
}

func (r *request) statementOf(o *owner, scenario string, period kpi.Period, kind kpi.StatementKind, lines []kpi.Line) kpi.Statement {
	for i := range lines {
		lines[i].Origin.File = r.name
	}
	return kpi.Statement{Entity: o.Key, Scenario: scenario, Period: period, Kind: kind, Accounts: true, Lines: lines}
}

// reportAccounts lists what each account of a journal went into, and asks about those in doubt.
func (r *reporting) reportAccounts(b *books.Books, o *owner) {
	for i, a := range b.Accounts {
		for _, use := range b.Uses(i) {
			r.recogniseAs(Row{Label: a.Name, Account: a.Code, Item: use.Item, Sign: use.Sign}, a.At, Proven)
		}
		if b.Uses(i) == nil && b.Places[i].Debit == "" && a.Balance != 0 {
			r.leaveOut(a.Name, a.Code, a.At)
		}
	}
	r.askAbout(b, o)
}

// accountID takes in the name, since another chart may have the same number for something else.
func accountID(a books.Account) string { return questionID("account", a.Code, text.Key(a.Name)) }

func accountQuestion(a books.Account) Question {
	topic := message.New("answers.topic.account", message.Quoted("Account", strings.TrimSpace(a.Code+" "+a.Name)))
	return Question{ID: accountID(a), Topic: topic, Message: topic}
}

// askAbout asks about the accounts in doubt, and reports those that an answer has placed.
func (r *reporting) askAbout(b *books.Books, o *owner) {
	for _, doubt := range b.Doubts() {
		q := accountQuestion(doubt.Account)
		q.Items, q.stake = doubt.Items, math.Abs(doubt.Amount)
		name := strings.TrimSpace(doubt.Code + " " + strings.TrimLeft(strings.TrimPrefix(doubt.Name, doubt.Code+" "), "· "))
		q.Message = message.New("journal.which_item", message.Quoted("Account", name), message.Number("Amount", q.stake))
		for _, rule := range doubt.Answers {
			if said := accountKinds[rule.Item]; said != nil {
				q.Answers = append(q.Answers, answer(rule.Item, said, Settings{}, Mapping{Label: rule.Label, Account: rule.Account, Item: rule.Item, Move: true}))
			}
		}
		r.ask(q, o)
	}
	if len(r.opts.Choices) == 0 {
		return
	}
	for _, account := range b.Accounts {
		q := accountQuestion(account)
		for _, c := range r.opts.Choices {
			if said := accountKinds[c.Answer]; c.Question == q.ID && c.isFor(o) && said != nil {
				q.Answers = []Answer{answer(c.Answer, said, Settings{})}
				r.chosen(q, o)
				break
			}
		}
	}
}

// accountKinds words the answers, by the item that an account is moved to.
var accountKinds = map[string]*message.Message{
	"sales":                  message.New("journal.is_sales"),
	"other_operating_income": message.New("journal.is_other_income"),
	"interest_income":        message.New("journal.is_interest_income"),
	"other_financial_income": message.New("journal.is_financial_income"),
	"gain_on_asset_sales":    message.New("journal.is_asset_sale"),
	"cost_of_sales":          message.New("journal.is_cost_of_sales"),
	"personnel_costs":        message.New("journal.is_personnel"),
	"depreciation":           message.New("journal.is_depreciation"),
	"total_costs":            message.New("journal.is_other_cost"),
	"ebt":                    message.New("journal.is_financial_cost"),
	"interest_expense":       message.New("journal.is_interest_expense"),
	"income_tax":             message.New("journal.is_income_tax"),
	"tangible_assets":        message.New("journal.is_tangible"),
	"intangible_assets":      message.New("journal.is_intangible"),
	"financial_fixed_assets": message.New("journal.is_financial_asset"),
	"inventory":              message.New("journal.is_inventory"),
	"trade_receivables":      message.New("journal.is_trade_receivable"),
	"receivables_short":      message.New("journal.is_other_current_asset"),
	"short_term_securities":  message.New("journal.is_security"),
	"cash":                   message.New("journal.is_cash"),
	"equity":                 message.New("journal.is_equity"),
	"share_capital":          message.New("journal.is_share_capital"),
	"prior_years_result":     message.New("journal.is_prior_result"),
	"provisions":             message.New("journal.is_provision"),
	"trade_payables":         message.New("journal.is_trade_payable"),
	"current_liabilities":    message.New("journal.is_other_current_liability"),
	"liabilities_long":       message.New("journal.is_other_long_liability"),
	"debt_short":             message.New("journal.is_short_debt"),
	"debt_long":              message.New("journal.is_long_debt"),
}

// undatedStatement is one of a trial balance.
type undatedStatement struct {
	*piece
	kind  kpi.StatementKind
	lines []kpi.Line
}

// accountStatements returns the statements of journals and trial balances, each for the period of its facts.
func (r *reading) accountStatements(facts *kpi.Facts) []kpi.Statement {
	dated := slices.DeleteFunc(r.ledgers.undated, func(u undatedStatement) bool { return len(u.figures) == 0 })
	slices.SortStableFunc(dated, func(a, b undatedStatement) int { return int(a.figures[0].span.Last - b.figures[0].span.Last) })
	type series struct {
		owner    *owner
		scenario string
		kind     kpi.StatementKind
		kpi.Period
	}
	all, done, before := r.ledgers.statements, map[series]bool{}, map[series]undatedStatement{}
	for _, u := range dated {
		offer := func(period kpi.Period, lines []kpi.Line) {
			key := series{u.owner, u.scenario, u.kind, period}
			if s := r.statementOf(u.owner, u.scenario, period, u.kind, lines); !done[key] && books.AddsUp(s, facts) {
				all, done[key] = append(all, s), true
			}
		}
		period := u.figures[0].span.Period
		year := series{u.owner, u.scenario, u.kind, kpi.Period{First: period.First}}
		offer(period, u.lines)
		if u.kind == kpi.BalanceSheet {
			offer(kpi.PeriodEnding(period.Last, 1), u.lines)
		} else if last, has := before[year]; has {
			offer(kpi.Period{First: last.figures[0].span.Last + 1, Last: period.Last}, books.Less(u.lines, last.lines))
		}
		before[year] = u
	}
	return all
}
