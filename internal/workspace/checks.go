package workspace

import (
	"context"

	"github.com/bellwether-bsc/bellwether/internal/locale"
	"github.com/bellwether-bsc/bellwether/kpi/store"
)

func (v *View) checkImport(context.Context, store.Batch, store.Outcome, locale.Language) []string {
	return nil
}
