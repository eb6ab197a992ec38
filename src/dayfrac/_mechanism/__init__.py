"""The shared code that turns a declared signature into a public function."""
