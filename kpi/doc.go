// Package kpi holds periods, facts and the formula graph over them. It does no I/O.
//
// A [Model] is the checked set of entities and indicators. An [Evaluator] joins
// it to [Facts] and gives values, a column of periods at a time. Its [Node] is
// one value with everything it was made from; explanation, attribution and the
// reasons for gaps are all walks over nodes.
package kpi
