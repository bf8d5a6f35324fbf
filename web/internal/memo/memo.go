// Package memo remembers answers that many readers want, and that are dear to make.
package memo

import (
	"sync"

	"github.com/hashicorp/golang-lru/v2/simplelru"
)

// Cache keeps the values used last. A key must hold all that its value depends on.
type Cache[K comparable, V any] struct {
	mu     sync.Mutex
	values *simplelru.LRU[K, func() (V, error)]
}

// New returns a cache of so many values, and at least one.
func New[K comparable, V any](size int) *Cache[K, V] {
	values, _ := simplelru.NewLRU[K, func() (V, error)](max(size, 1), nil) // the size is above 0
	return &Cache[K, V]{values: values}
}

// Get returns the key's value. After an import all readers miss at once, so the
// first computes it and the others wait. A failure is not kept.
func (c *Cache[K, V]) Get(key K, compute func() (V, error)) (V, error) {
	c.mu.Lock()
	value, found := c.values.Get(key)
	if !found {
		value = sync.OnceValues(func() (V, error) { return c.keepIfSound(key, compute) })
		c.values.Add(key, value)
	}
	c.mu.Unlock()
	return value()
}

func (c *Cache[K, V]) keepIfSound(key K, compute func() (V, error)) (V, error) {
	sound := false
	defer func() { // also after a panic
		if !sound {
			c.mu.Lock()
			defer c.mu.Unlock()
			c.values.Remove(key)
		}
	}()
	value, err := compute()
	sound = err == nil
	return value, err
}
