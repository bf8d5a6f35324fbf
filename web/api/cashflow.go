package api

import (
	"github.com/bellwether-bsc/bellwether/internal/cashflow"
	"github.com/bellwether-bsc/bellwether/web/internal/route"
)

func getCashFlow(r *route.Request, in aboutPoint) (cashflow.CashFlow, error) {
	if err := in.checkLanguage(); err != nil {
		return cashflow.CashFlow{}, err
	}
	return r.CashFlow(r.Context(), in.subject())
}
