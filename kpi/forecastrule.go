package kpi

// ForecastRule says how one line of an entity's forecast goes on. What it leaves out is learnt from the past.
type ForecastRule struct {
	// Method is one of those that the line takes, such as trend, budget, share or days.
	Method string `json:"method,omitempty"`
	// Value is the method's number: a change or a share in per cent, days, or an amount a month.
	Value *Number `json:"value,omitempty"`
	// Amounts are added to what the method gives, by period. A flow is spread evenly over the period's months.
	Amounts map[string]Number `json:"amounts,omitempty"`
}
