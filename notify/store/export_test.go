package store

import "context"

// Lease lets tests wait one out.
const Lease = lease

// Sweep spares tests the wait for the next one.
func (s *Store) Sweep(ctx context.Context) error { return s.sweep(ctx) }

// Prune spares them the wait for the next day.
func (s *Store) Prune(ctx context.Context) error { return s.prune(ctx) }
