package pages

import "github.com/bellwether-bsc/bellwether/web/internal/route"

func reportPages(*route.Table) {}
