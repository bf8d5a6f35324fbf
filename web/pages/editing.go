package pages

import "github.com/bellwether-bsc/bellwether/web/internal/route"

func (s *site) mountEditing(*route.Table) {}
