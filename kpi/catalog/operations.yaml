- key: employees
  kind: average
  unit: count

- key: employees_left
  kind: sum
  unit: count
  better: lower

- key: employees_trained
  kind: sum
  unit: count
  better: higher

- key: hours_worked
  kind: sum
  unit: number

- key: hours_sick
  kind: sum
  unit: number
  better: lower

- key: customers_opening
  kind: opening
  unit: count

- key: new_customers
  kind: sum
  unit: count
  better: higher

- key: customers_lost
  kind: sum
  unit: count
  better: lower

- key: units_sold
  kind: sum
  unit: count
  better: higher

- key: incidents
  kind: sum
  unit: count
  better: lower

- key: deliveries
  kind: sum
  unit: count

- key: deliveries_on_time
  kind: sum
  unit: count
  better: higher

- key: sales_per_employee
  unit: money
  better: higher
  formula: annual(sales) / employees

- key: value_added_per_employee
  unit: money
  better: higher
  formula: annual(value_added) / employees

- key: personnel_costs_per_employee
  unit: money
  formula: annual(personnel_costs) / employees

- key: value_added_margin
  unit: percent
  better: higher
  formula: value_added / sales

- key: personnel_cost_ratio
  unit: percent
  better: lower
  formula: personnel_costs / sales

- key: personnel_to_value_added
  unit: percent
  better: lower
  formula: personnel_costs / value_added

- key: consumption_ratio
  unit: percent
  better: lower
  formula: production_consumption / sales

- key: depreciation_ratio
  unit: percent
  formula: depreciation / sales

- key: employee_turnover
  unit: percent
  better: lower
  formula: annual(employees_left) / employees

- key: training_share
  unit: percent
  better: higher
  formula: employees_trained / employees

- key: sickness_rate
  unit: percent
  better: lower
  formula: hours_sick / (hours_worked + hours_sick)

- key: customer_retention
  unit: percent
  better: higher
  formula: "1 - customers_lost / customers_opening"

- key: incident_rate
  unit: percent
  better: lower
  formula: incidents / units_sold

- key: on_time_delivery
  unit: percent
  better: higher
  formula: deliveries_on_time / deliveries
