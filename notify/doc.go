// Package notify decides who is told what, and when.
//
// It is handed findings and knows nothing of the figures behind them. [Judge] turns
// findings into changes of alerts, and a [Policy] turns changes into one [Message]
// a channel. All of that is pure: the time is an argument. Package store keeps the
// state and delivers the messages, each through a [Sender] from a channel's package.
package notify
