package store

import (
	"context"
	"math"
	"strconv"
	"sync"
	"time"

	"github.com/hashicorp/golang-lru/v2/simplelru"
	"golang.org/x/sync/singleflight"

	"github.com/bellwether-bsc/bellwether/kpi"
)

// fillTimeout ends a read that hangs, which all later loads would otherwise join.
const fillTimeout = time.Minute

// edition is an entity's book at a revision.
type edition struct {
	entity   string
	revision int64
}

// cache keeps the latest edition of the books used last, up to a number of facts.
type cache struct {
	capacity int
	reads    singleflight.Group

	mu    sync.Mutex
	books *simplelru.LRU[string, cached]
	size  int
}

type cached struct {
	book     *kpi.Book
	revision int64
	size     int
}

func newCache(capacity int) *cache {
	c := &cache{capacity: capacity}
	// The only error is for a size below 1.
	c.books, _ = simplelru.NewLRU(math.MaxInt, func(_ string, evicted cached) { c.size -= evicted.size })
	return c
}

func (c *cache) get(wanted edition) (*kpi.Book, bool) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if held, ok := c.books.Get(wanted.entity); ok && held.revision == wanted.revision {
		return held.book, true
	}
	return nil, false
}

func (c *cache) put(of edition, book *kpi.Book) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.books.Remove(of.entity)
	size := book.Len()
	if size > c.capacity {
		return
	}
	c.books.Add(of.entity, cached{book: book, revision: of.revision, size: size})
	for c.size += size; c.size > c.capacity; {
		c.books.RemoveOldest()
	}
}

// fill reads an edition once for all who want it at the same time. One of them
// giving up does not fail the others.
func (c *cache) fill(ctx context.Context, wanted edition, read func(context.Context, edition) (*kpi.Book, error)) (*kpi.Book, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	shared := c.reads.DoChan(strconv.FormatInt(wanted.revision, 10)+" "+wanted.entity, func() (any, error) {
		if book, ok := c.get(wanted); ok {
			return book, nil
		}
		ctx, cancel := context.WithTimeout(context.WithoutCancel(ctx), fillTimeout)
		defer cancel()
		book, err := read(ctx, wanted)
		if err == nil {
			c.put(wanted, book)
		}
		return book, err
	})
	select {
	case result := <-shared:
		return result.Val.(*kpi.Book), result.Err
	case <-ctx.Done():
		return nil, ctx.Err()
	}
}
