"""What each argument may be, and the words for one that is not."""
