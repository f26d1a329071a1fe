# Commands that check your work, and pack it to hand in.
.PHONY: check why compare zip
unexport CDPATH
GRADE = GRADER_TOOLS=$$(bash .grader/kept-tools.sh) GRADER_KIT=.grader/build \
	COURSE=.grader/course SUBMISSION=. CLASS= RUBRIC= bash .grader/grading/grade.sh

# make check: runs the checks that your TA will run, on this folder.
check:
	@BUILD=.grader/build FORMAT=$${FORMAT:-brief} $(GRADE)

# make why CHECK=name: shows one failed check call by call, and leaves it as build/why/name.c.
why:
	@BUILD=build $(GRADE) why

# make compare: shows your own dump under each strategy, step by step. STEPS=file gives other steps.
compare:
	@BUILD=.grader/build $(GRADE) compare

# make zip: packs your work as handin.zip.
zip:
	@bash .grader/zip.sh
