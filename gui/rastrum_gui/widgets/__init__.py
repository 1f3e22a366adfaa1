"""What any part may be built from: colours, icons, actions, messages and forms. None of it knows what is open."""
