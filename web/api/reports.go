package api

func reportRoutes(*registry) {}
