package catalog_test

import (
	"testing"

	"github.com/bellwether-bsc/bellwether/kpi/catalog"
)

func TestCatalogIsAValidModel(t *testing.T) {
	if _, err := catalog.Model(nil, nil); err != nil {
		t.Fatal(err)
	}
}

func BenchmarkIndicators(b *testing.B) {
	for b.Loop() {
		catalog.Indicators()
	}
}
