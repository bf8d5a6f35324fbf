package config

// Alerting is the part of the file that says where alerts go.
type Alerting struct{}

func (*Alerting) check(*checker) {}
