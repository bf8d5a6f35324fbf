package forecast

import (
	"math"
	"slices"
)

const (
	// fitMonths is how far back season and trend are learnt.
	fitMonths = 48
	// leastForTrend gives six months that can be set against a year before. With fewer, last year's figures do better.
	leastForTrend = 18
)

// shape is a straight line times a factor for each month of the year.
type shape struct {
	start, slope float64
	season       [12]float64
}

// carryOn continues an unbroken series of at least twelve months by its season and trend.
// Each of the two counts only as far as it stands out from the noise.
func carryOn(past column, months int) column {
	past, ahead := past[max(0, len(past)-fitMonths):], make(column, months)
	n := len(past)
	if n < leastForTrend {
		for h := range ahead {
			ahead[h] = past[n-12+h%12]
		}
		return ahead
	}
	if past.sum() < 0 { // such as a group's eliminations
		return make(column, months).plus(-1, carryOn(make(column, n).plus(-1, past), months))
	}
	s := shapeOf(past)
	flat := s
	flat.fitLine(past, false)
	drift := s.slope * (1 - min(1, ratio(s.misfit(past), flat.misfit(past))))
	level := s.smoothedLevel(past, drift)
	for h := range ahead {
		ahead[h] = (level + drift*float64(h+1)) * s.season[(n+h)%12]
		if slices.Min(past) >= 0 {
			ahead[h] = max(0, ahead[h])
		}
	}
	return ahead
}

// shapeOf fits line and season in turns, and shrinks the season by its F statistic.
func shapeOf(past column) shape {
	const turns = 200
	var plain shape
	copy(plain.season[:], filled(12, 1))
	plain.fitLine(past, true)
	s := plain
	for range turns {
		before := s.slope
		if !s.fitSeason(past) {
			return plain
		}
		s.fitLine(past, true)
		if math.Abs(s.slope-before) < 1e-12*math.Abs(s.start) {
			break
		}
	}
	noise, explained := s.misfit(past)/float64(len(past)-13), (plain.misfit(past)-s.misfit(past))/11
	if explained <= noise {
		return plain
	}
	for month, factor := range s.season {
		s.season[month] = 1 + (factor-1)*(1-noise/explained)
	}
	s.fitLine(past, true)
	return s
}

func (s *shape) fitLine(past column, sloped bool) {
	var w, wt, wtt, wy, wty float64
	for i, y := range past {
		f, t := s.season[i%12], float64(i)
		w, wt, wtt, wy, wty = w+f*f, wt+f*f*t, wtt+f*f*t*t, wy+f*y, wty+f*y*t
	}
	s.slope = 0
	if sloped {
		s.slope = ratio(w*wty-wt*wy, w*wtt-wt*wt)
	}
	s.start = ratio(wy-s.slope*wt, w)
}

// fitSeason fails where the line is not above zero throughout, as factors then mean nothing.
func (s *shape) fitSeason(past column) bool {
	if s.start <= 0 || s.start+s.slope*float64(len(past)-1) <= 0 {
		return false
	}
	var squares [12]float64
	s.season = [12]float64{}
	for t, y := range past {
		line := s.start + s.slope*float64(t)
		s.season[t%12] += y * line
		squares[t%12] += line * line
	}
	for month := range s.season {
		s.season[month] /= squares[month]
	}
	mean := column(s.season[:]).mean()
	for month := range s.season {
		s.season[month] = ratio(s.season[month], mean)
	}
	return mean > 0
}

func (s *shape) misfit(past column) (squares float64) {
	for t, y := range past {
		miss := y - (s.start+s.slope*float64(t))*s.season[t%12]
		squares += miss * miss
	}
	return squares
}

// smoothedLevel follows the series at the pace that would have foretold each next month best.
func (s *shape) smoothedLevel(past column, drift float64) (best float64) {
	least := math.Inf(1)
	for _, pace := range []float64{0.1, 0.2, 0.3, 0.5, 0.7, 0.9} {
		level, squares := s.start-drift, 0.0
		for t, y := range past {
			factor := s.season[t%12]
			miss := y - (level+drift)*factor
			level += drift + pace*miss*factor/max(1, factor*factor) // a dead month says little of the level
			squares += miss * miss
		}
		if squares < least {
			least, best = squares, level
		}
	}
	return best
}
