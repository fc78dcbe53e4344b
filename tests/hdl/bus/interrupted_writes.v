// Two writes to GAIN, with the streams' clock stopped at every phase and for every time. See test_crossing.py.
`timescale 1ps / 1ps
module bench;
  parameter STREAM_HALF_PS = 1000, BUS_HALF_PS = 1000, RUNNING_CLOCKS = 1, STOPPED_CLOCKS = 1;
  reg free_clk = 0, bus_clk = 0, runs = 1, stream_clk = 0;
  always #STREAM_HALF_PS begin
    free_clk = !free_clk;
    stream_clk = free_clk && runs;
  end
  always #BUS_HALF_PS bus_clk = !bus_clk;

  reg [31:0] word = 0;
  reg valid = 0;
  wire ready, answered, changed;
  wire [1:0] response;
  wire [11:0] gain;
  crossed dut (
    .clk(stream_clk), .rst(1'b0), .s_axil_clk(bus_clk), .s_axil_rst(1'b0),
    .awaddr(12'h18), .awvalid(valid), .awready(ready), .wdata(word), .wstrb(4'hf), .wvalid(valid),
    .bresp(response), .bvalid(answered), .bready(1'b1), .araddr(12'h0), .arvalid(1'b0), .rready(1'b1),
    .gain(gain), .changed(changed)
  );

  integer running, stopped, effects = 0, okays, waited, longest_wait, effects_at_answer;
  reg [11:0] expected_gain = 1024;
  always @(posedge stream_clk) effects <= effects + changed;

  task write;
    begin
      word <= word + 1;
      valid <= 1;
      for (waited = 0; waited == 0 || !answered; waited = waited + 1) begin
        @(posedge bus_clk);
        if (ready) valid <= 0;
        if (waited > 1000) $fatal(1, "the bus hangs");
      end
      if (waited > longest_wait) longest_wait = waited;
      if (response == 0) begin
        okays = okays + 1;
        expected_gain = word;
      end
      effects_at_answer = effects;
    end
  endtask

  initial begin
    for (running = 0; running < RUNNING_CLOCKS; running = running + 1)
      for (stopped = 0; stopped < STOPPED_CLOCKS; stopped = stopped + 1) begin
        @(posedge bus_clk);
        {effects, okays, longest_wait} = 0;
        fork
          repeat (2) write;
          begin
            repeat (running) @(posedge stream_clk);
            runs <= 0;
            repeat (stopped) @(posedge bus_clk);
            runs <= 1;
          end
        join
        // The handshake ends within two passes through each side.
        repeat (2) begin
          repeat (10) @(posedge stream_clk);
          repeat (4) @(posedge bus_clk);
        end
        $display("trial %0d %0d %0d %0d %0d %0d", okays, effects, effects_at_answer, expected_gain, gain, longest_wait);
      end
    $finish;
  end
endmodule
