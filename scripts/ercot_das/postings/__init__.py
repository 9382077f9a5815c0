"""What leaves the workspace: participants' folders, daily extracts and tomorrow's loss factors."""
