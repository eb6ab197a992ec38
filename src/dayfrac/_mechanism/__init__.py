"""From a declared signature to a public function: the part all functions share."""
