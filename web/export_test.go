package web

import "github.com/bellwether-bsc/bellwether/web/internal/route"

// Routes lets the tests walk the whole table.
func (s *Server) Routes() []route.Route { return s.table.Routes() }
