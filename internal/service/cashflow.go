package service

import (
	"context"

	"github.com/bellwether-bsc/bellwether/internal/cashflow"
)

// CashFlow derives from the statements where a period's cash came from, and where it went.
func (a *Actor) CashFlow(ctx context.Context, subject Subject) (cashflow.CashFlow, error) {
	q, err := a.Inquire(ctx, subject)
	if err != nil {
		return cashflow.CashFlow{}, err
	}
	return cashflow.Of(q.Evaluator, q.At, a.Language)
}
