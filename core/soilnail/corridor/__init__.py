"""From a study to assessed sections and sites along a road."""
