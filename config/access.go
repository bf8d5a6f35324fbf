package config

// Access is the part of the file that says who may get in.
type Access struct{}

func (*Access) check(*checker) {}
