package api

func sourceRoutes(*registry) {}
