package memo_test

import (
	"errors"
	"sync"
	"sync/atomic"
	"testing"

	"github.com/bellwether-bsc/bellwether/web/internal/memo"
)

func TestReadersWhoMissAtOnceShareOneComputation(t *testing.T) {
	cache := memo.New[string, int](1)
	var computed atomic.Int64
	var arrived, readers sync.WaitGroup
	arrived.Add(10)
	for range 10 {
		readers.Go(func() {
			arrived.Done()
			got, err := cache.Get("key", func() (int, error) {
				arrived.Wait()
				return int(computed.Add(1)), nil
			})
			if got != 1 || err != nil {
				t.Errorf("got %d, %v", got, err)
			}
		})
	}
	readers.Wait()
}

func TestFailuresAndTheOldestAreForgotten(t *testing.T) {
	cache := memo.New[string, int](1)
	expect := func(key string, computed, want int) {
		t.Helper()
		if got, err := cache.Get(key, func() (int, error) { return computed, nil }); got != want || err != nil {
			t.Errorf("%s is %d, %v; want %d", key, got, err, want)
		}
	}
	if _, err := cache.Get("a", func() (int, error) { return 0, errors.New("no database") }); err == nil {
		t.Error("the failure is lost")
	}
	func() {
		defer func() { _ = recover() }()
		_, _ = cache.Get("a", func() (int, error) { panic("a bug") })
	}()
	expect("a", 1, 1)
	expect("a", 2, 1)
	expect("b", 3, 3)
	expect("a", 4, 4)
}
