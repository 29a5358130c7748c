// Scaffold: the plan as a PDF.
