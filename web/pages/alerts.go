package pages

import "github.com/bellwether-bsc/bellwether/web/internal/route"

func (s *site) mountAlerts(*route.Table) {}
