// Package hugepages starts the heap on huge pages where Linux offers them, once it is imported. A command is over so soon
// that page faults are a sixth of its time on a virtual machine. It is a package of its own so that it runs before
// the start-up of the window's libraries.
package hugepages
