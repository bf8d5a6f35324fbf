package config

// Pulling is the part of the file that says where figures come from.
type Pulling struct{}

func (*Pulling) check(*checker) {}
