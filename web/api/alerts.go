package api

func alertRoutes(*registry) {}
