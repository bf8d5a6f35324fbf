//go:build linux

package main

import (
	"fmt"
	"path/filepath"
)

const tenIndicators = "eva,roe,roa,ros,current_ratio,quick_ratio,debt_ratio,interest_cover,asset_turnover,inventory_days"

func (b *bench) analyze() []result {
	peer, output := b.duckDB(), filepath.Join(b.dir, "ours.csv")
	ours := func(f files) func() cost {
		return func() cost {
			return b.runInto(output, fmt.Sprint("analyze of ", f.entities), b.program, "analyze", "--grain", "year", "--format", "csv",
				"--kpi", tenIndicators, "--set", fmt.Sprint("wacc=", wacc), "--set", fmt.Sprint("tax_rate=", taxRate), f.facts)
		}
	}
	f := b.files(b.large)
	costs, duck := peer.against(peer.task("facts", f.facts, fmt.Sprint(wacc), fmt.Sprint(taxRate)), ours(b.files(b.usual)), ours(f))
	peer.agrees(output, f.entities*months/12*10)

	usual, large := costs[0], costs[1]
	return append([]result{
		{"`analyze` of ten indicators by year, large", duration(large.time), "DuckDB: " + duration(duck.time), faster(large.time, duck.time, 1.5)},
		{"… its peak memory", large.peak.String(), "DuckDB: " + duck.peak.String(), within(large.peak, duck.peak, 0.5)},
	}, b.scaling(large, usual)...)
}

// scaling asks that time and memory grow no faster than the data, give or take a tenth.
func (b *bench) scaling(large, usual cost) []result {
	factor := float64(11*b.large/b.usual) / 10
	return []result{
		{"… its time, against the usual size", duration(large.time), "usual: " + duration(usual.time), within(large.time, usual.time, factor)},
		{"… its memory, against the usual size", large.peak.String(), "usual: " + usual.peak.String(), within(large.peak, usual.peak, factor)},
	}
}

func (b *bench) journal() []result {
	peer, output := b.duckDB(), filepath.Join(b.dir, "ours.csv")
	ours := func(rows int) func() cost {
		path := b.longJournal(rows)
		return func() cost {
			return b.runInto(output, fmt.Sprint("analyze of ", rows, " postings"), b.program, "analyze", "--grain", "month", "--format", "csv",
				"--entity", "firm", "--kpi", "sales,personnel_costs,net_income,cash,receivables_short", path)
		}
	}
	path := b.longJournal(b.postings)
	costs, duck := peer.against(peer.task("journal", path), ours(b.postings))
	usual := costs[0]
	peer.agrees(output, longJournalMonths*5)

	// Both sides must have kept the partners.
	b.runInto(output, "lines", b.program, "lines", "sales", "--period", lastMonth, "--by", "partner", "--format", "csv", path)
	peer.task("customers", path, lastMonth)()
	peer.agrees(output, 1)

	costs = inTurns(b.rounds, ours(b.postings/2), ours(5*b.postings))
	short, long := costs[0], costs[1]
	peer.task("journal", b.longJournal(5*b.postings))()
	peer.agrees(output, longJournalMonths*5)
	return []result{
		{"`analyze` of a journal of " + count(b.postings) + " rows", duration(usual.time), "DuckDB: " + duration(duck.time), faster(usual.time, duck.time, 1)},
		{"… of " + count(5*b.postings) + " rows", duration(long.time), "a tenth of them: " + duration(short.time), within(long.time, short.time, 11)},
		{"… its peak memory", long.peak.String(), "a tenth of them: " + short.peak.String(), under(long.peak, 256<<20, "256 MiB")},
	}
}
