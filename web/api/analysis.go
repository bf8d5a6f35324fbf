package api

func analysisRoutes(*registry) {}
