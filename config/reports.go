package config

// Reporting is the part of the file that says which reports are sent.
type Reporting struct{}

func (*Reporting) check(*checker) {}
