// Package formula is the language in which indicators and targets are written.
//
// [Parse] splits a formula in two. Its operands say which figures it needs, and
// of which period, scenario and entity: fetching them is the caller's job. Its
// term is plain arithmetic over those operands, which [Term.Eval] does a column
// at a time.
package formula

import (
	"fmt"
	"strings"

	"github.com/bellwether-bsc/bellwether/internal/platform/message"
)

// YearFraction is the key of the operand that gives a period's length in years.
const YearFraction = "year_fraction"

// Formula is a parsed formula.
type Formula struct {
	Source   string
	Root     *Term
	Operands []Operand // each distinct operand once, in order of appearance
}

// Operand is a figure that a formula needs: an indicator or a call, taken after
// some moves. Moves are pushed inwards, so opening(a + b) has the operands
// opening(a) and opening(b).
type Operand struct {
	Label    string // as a formula would write it: "opening(equity)"
	Key      string // an indicator or YearFraction; empty for a call
	Call     *Call
	Moves    []Move // outermost first
	Position int    // of its first appearance, in characters from 1
}

// Move leads from the place where a formula is evaluated to that of an operand.
type Move struct {
	Kind MoveKind
	Name string // the scenario or the entity
}

// MoveKind is named after the function that makes the move.
type MoveKind string

// The moves.
const (
	Opening  MoveKind = "opening"
	Previous MoveKind = "prev"
	YearAgo  MoveKind = "year_ago"
	YTD      MoveKind = "ytd"
	TTM      MoveKind = "ttm"
	Scenario MoveKind = "scenario"
	Of       MoveKind = "of"
)

// Call is a function that needs more than its arguments' values for one period.
type Call struct {
	Function Function
	Args     []*Formula
}

func (c *Call) String() string {
	args := make([]string, len(c.Args))
	for i, arg := range c.Args {
		args[i] = arg.Source
	}
	return string(c.Function) + "(" + strings.Join(args, ", ") + ")"
}

// Function names what a [Call] calls.
type Function string

// The functions that the caller of [Term.Eval] has to evaluate.
const (
	Total        Function = "total"
	Amortised    Function = "amortised"
	Unamortised  Function = "unamortised"
	PresentValue Function = "present_value"
	// Banked is a running balance by fiscal year, of which a share is paid out while it is positive.
	Banked Function = "banked"
	// Account has its pattern, in quotes, as the source of its one argument.
	Account          Function = "account"
	LargestCustomers Function = "largest_customers"
	// Variable is the variable part of the costs that are its arguments.
	Variable Function = "variable"
)

// Term is a node of the arithmetic. Shorthands are written out: avg(x) is
// (opening(x) + x) / 2, and only Text remembers the shorthand.
type Term struct {
	Op      Op
	Args    []*Term
	Number  float64 // of a Constant
	Operand int     // of a Reference: an index into the operands
	Text    string  // as written, for messages
	// Required marks the When that require(…) stands for: its failing is bad news.
	Required bool
}

// Op is an operation, named as a formula writes it.
type Op string

// The operations. Comparisons and logic give 1 or 0, and any number but 0 is true.
const (
	Constant  Op = "constant"
	Reference Op = "reference"

	Add      Op = "+"
	Subtract Op = "-"
	Multiply Op = "*"
	Divide   Op = "/"
	Power    Op = "^"
	Negate   Op = "negate"

	Less     Op = "<"
	AtMost   Op = "<="
	Greater  Op = ">"
	AtLeast  Op = ">="
	Equal    Op = "=="
	NotEqual Op = "!="
	And      Op = "and"
	Or       Op = "or"
	Not      Op = "not"

	If       Op = "if"
	When     Op = "when"
	Coalesce Op = "coalesce"

	Min   Op = "min"
	Max   Op = "max"
	Abs   Op = "abs"
	Clamp Op = "clamp"
	Band  Op = "band"
	Rate  Op = "rate"
	NPV   Op = "npv"
	IRR   Op = "irr"
	// Discount is present_value once its years are known: (rate, growth, x1, …, xn).
	Discount Op = "discount"
)

// Error is a mistake in a formula.
type Error struct {
	Position int // in characters from 1
	Message  string
	// Hint is the part of Message that suggests an entity.
	Hint string

	said *message.Message
}

// NewError returns a mistake at a position, which keeps the cause's message if it has one.
func NewError(position int, cause error) *Error {
	return &Error{Position: position, Message: cause.Error(), said: message.Of(cause)}
}

// WithoutHint returns the error as a reader may have it who does not see all entities.
func (e *Error) WithoutHint() *Error {
	if e.Hint == "" {
		return e
	}
	return NewError(e.Position, message.OrVerbatim(e.said, e.Message).WithoutHints())
}

// Tell returns what Error says, in a form that can be put in the reader's language.
func (e *Error) Tell() *message.Message {
	return message.New("problem.at_character", message.Int("Position", e.Position), message.Within("Cause", message.OrVerbatim(e.said, e.Message)))
}

func (e *Error) Error() string { return fmt.Sprintf("at character %d: %s", e.Position, e.Message) }
